load("//tools:rules.bzl", "rur_library")

exports_files(["SPEC.md"])

rur_library(
    name = "format",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = ["//visibility:public"],
)
