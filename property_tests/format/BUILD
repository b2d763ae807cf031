load("//tools:rules.bzl", "rur_property_test")

rur_property_test(
    name = "toml_test",
    srcs = ["toml_test.cc"],
    data = ["//format:SPEC.md"],
    deps = [
        "//format",
        "//format:utf8",
    ],
)
