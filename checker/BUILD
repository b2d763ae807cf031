load("//tools:rules.bzl", "rur_library")

rur_library(
    name = "check",
    srcs = glob(
        [
            "*.cc",
            "*.h",
        ],
        exclude = [
            "check.h",
            "main.cc",
        ],
    ),
    hdrs = ["check.h"],
    linkopts = ["-pthread"],
    visibility = ["//visibility:public"],
)
