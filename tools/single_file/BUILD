# The whole checker as one source file.
genrule(
    name = "rurcheck_source",
    srcs = ["//checker:sources"],
    outs = ["rurcheck.cc"],
    cmd = "$(location join.sh) $(SRCS) >$@",
    tools = ["join.sh"],
    visibility = ["//visibility:public"],
)

sh_test(
    name = "rurcheck_source_test",
    srcs = ["rurcheck_source_test.sh"],
    args = ["$(location :rurcheck_source)"],
    data = [
        ":rurcheck_source",
        "//format:SPEC.md",
    ],
)
