load("//tools:rules.bzl", "rur_property_test")

rur_property_test(
    name = "round_trip_test",
    srcs = ["round_trip_test.cc"],
    deps = [
        "//producer/algebra",
        "//producer/input",
    ],
)
