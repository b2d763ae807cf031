load("//tools:rules.bzl", "rur_test")

rur_test(
    name = "algebra_test",
    srcs = ["algebra_test.cc"],
    deps = [
        "//producer/algebra",
        "//producer/runtime",
    ],
)

rur_test(
    name = "lift_test",
    srcs = ["lift_test.cc"],
    deps = [
        "//producer/algebra",
        "//producer/input",
        "//producer/numeric",
    ],
)
