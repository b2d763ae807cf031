load("//tools:rules.bzl", "rur_library", "rur_property_test")

rur_library(
    name = "model",
    testonly = True,
    srcs = ["model.cc"],
    hdrs = ["model.h"],
    visibility = ["//property_tests:__subpackages__"],
    deps = [
        "//producer:certify",
        "//producer/algebra",
        "//producer/input",
        "//producer/proof",
        "//producer/runtime",
    ],
)

rur_property_test(
    name = "planted_test",
    srcs = ["planted_test.cc"],
    deps = [
        ":model",
        "//checker:check",
        "//producer/proof",
    ],
)
