exports_files([
    "caprasse.points",
    "caprasse.poly",
])

filegroup(
    name = "inputs",
    srcs = glob([
        "*.phc",
        "*.points",
        "*.poly",
    ]),
    visibility = ["//visibility:public"],
)
