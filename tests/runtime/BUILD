load("//tools:rules.bzl", "rur_test")

rur_test(
    name = "pool_test",
    srcs = ["pool_test.cc"],
    deps = ["//producer/runtime"],
)
