load("//tools:rules.bzl", "rur_library")

# The header alone, so that the pipeline can use its types without depending on what is above it.
rur_library(
    name = "interface",
    hdrs = ["certify.h"],
    visibility = [":__subpackages__"],
    deps = ["//format"],
)

rur_library(
    name = "certify",
    srcs = [
        "certify.cc",
        "sharpen.cc",
    ],
    hdrs = ["certify.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//checker:check",
        "//format",
        "//producer/input",
        "//producer/pipeline",
        "//producer/proof",
        "//producer/rur",
    ],
)
