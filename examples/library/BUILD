load("//tools:rules.bzl", "rur_binary")

rur_binary(
    name = "example",
    srcs = ["example.cc"],
    visibility = ["//tests/cli:__pkg__"],
    deps = [
        "//checker:check",
        "//producer:certify",
    ],
)
