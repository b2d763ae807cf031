load("//tools:rules.bzl", "rur_binary", "rur_library")

exports_files(["certify.h"])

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

rur_binary(
    name = "producer",
    srcs = ["//producer/cli:main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":certify",
        "//producer/cli",
    ],
)

# Manual, so that //... builds without Open MPI.
rur_binary(
    name = "producer_mpi",
    srcs = ["//producer/mpi:main.cc"],
    tags = ["manual"],
    visibility = ["//visibility:public"],
    deps = [
        ":certify",
        "//producer/cli",
        "//producer/mpi",
        "//producer/pipeline",
    ],
)
