load("//tools:rules.bzl", "rur_binary", "rur_test")

rur_binary(
    name = "map_probe",
    testonly = True,
    srcs = ["map_probe.cc"],
    tags = ["manual"],
    deps = [
        "//format",
        "//producer/mpi",
    ],
)

# Needs Open MPI: ./bazelw test //tests/mpi:mpi_test
rur_test(
    name = "mpi_test",
    srcs = ["mpi_test.cc"],
    data = [
        ":map_probe",
        "//examples:inputs",
        "//producer",
        "//producer:producer_mpi",
    ],
    tags = [
        "local",
        "manual",
    ],
    deps = ["//tests/cli:shell"],
)
