"""C++ rules with the project's flags, which then also hold inside other workspaces."""

# Without contraction, floating point gives the same bits with and without fused multiply-add.
COPTS = ["-std=c++20", "-Wall", "-Wextra", "-ffp-contract=off"]

def rur_library(name, copts = [], **attributes):
    native.cc_library(name = name, copts = COPTS + copts, **attributes)

def rur_binary(name, copts = [], linkopts = [], **attributes):
    native.cc_binary(name = name, copts = COPTS + copts, linkopts = ["-pthread"] + linkopts, **attributes)

def rur_test(name, copts = [], linkopts = [], size = "medium", **attributes):
    """A GoogleTest program. Test code is not optimised, as compiling it costs more than running it."""
    native.cc_test(
        name = name,
        size = size,
        copts = COPTS + ["-O0"] + copts,
        linkopts = linkopts + ["-lgtest_main", "-lgtest", "-pthread"],
        **attributes
    )

def rur_property_test(name, **attributes):
    """A GoogleTest program that uses rapidcheck. The default seed is fixed; RC_PARAMS overrides it."""
    rur_test(name = name, deps = attributes.pop("deps", []) + ["//property_tests:property"], **attributes)
