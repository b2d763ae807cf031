load("//tools:rules.bzl", "rur_property_test")

rur_property_test(
    name = "rur_test",
    srcs = ["rur_test.cc"],
    deps = ["//tests/rur:planted"],
)
