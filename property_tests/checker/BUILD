load("//tools:rules.bzl", "rur_property_test")

# checker_fuzz.cc needs clang: tools/fuzz.sh builds it.
rur_property_test(
    name = "arithmetic_test",
    srcs = ["arithmetic_test.cc"],
    deps = ["//checker:parts"],
)
