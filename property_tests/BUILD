load("//tools:rules.bzl", "rur_library")

rur_library(
    name = "property",
    testonly = True,
    hdrs = ["property.h"],
    linkopts = ["-lrapidcheck"],
    visibility = [":__subpackages__"],
)
