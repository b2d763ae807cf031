exports_files([
    "caprasse.points",
    "caprasse.poly",
])

filegroup(
    name = "inputs",
    srcs = glob([
        "*.points",
        "*.poly",
    ]),
    visibility = ["//visibility:public"],
)
