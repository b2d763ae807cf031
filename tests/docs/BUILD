sh_test(
    name = "console_test",
    srcs = ["console_test.py"],
    args = [
        "README.md",
        "docs/tutorial.md",
    ],
    data = [
        "//:README.md",
        "//checker",
        "//checker:sources",
        "//docs:tutorial.md",
        "//examples:inputs",
        "//producer",
    ],
)
