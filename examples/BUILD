filegroup(
    name = "inputs",
    srcs = glob([
        "*.points",
        "*.poly",
    ]),
    visibility = ["//visibility:public"],
)
