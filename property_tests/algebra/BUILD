load("//tools:rules.bzl", "rur_library", "rur_property_test")

# Optimised, unlike the test itself: Boost's quadratic loops are most of the running time.
rur_library(
    name = "reference",
    testonly = True,
    srcs = ["reference.cc"],
    hdrs = ["reference.h"],
    deps = ["//producer/algebra"],
)

rur_property_test(
    name = "algebra_test",
    srcs = ["algebra_test.cc"],
    deps = [
        ":reference",
        "//producer/algebra",
        "//producer/numeric",
        "//producer/runtime",
    ],
)
