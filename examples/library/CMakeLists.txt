cmake_minimum_required(VERSION 3.12)
project(example CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(rurcert REQUIRED IMPORTED_TARGET rurcert)

add_executable(example example.cc)
target_compile_features(example PRIVATE cxx_std_20)
target_link_libraries(example PRIVATE PkgConfig::rurcert)
