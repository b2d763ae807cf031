load("//tools:rules.bzl", "rur_library", "rur_property_test")

rur_library(
    name = "forgery",
    testonly = True,
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    # Its time goes into the libraries that it calls, so optimising it only slows the build.
    copts = ["-O0"],
    deps = [
        "//checker:parts",
        "//producer:certify",
        "//producer/algebra",
        "//producer/input",
        "//producer/proof",
        "//producer/runtime",
        "//property_tests/planted:model",
    ],
)

rur_property_test(
    name = "falsified_test",
    srcs = ["falsified_test.cc"],
    deps = [
        ":forgery",
        "//checker:check",
    ],
)
