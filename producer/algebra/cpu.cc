#include "producer/algebra/cpu.h"

#include <utility>

namespace rurcert {
namespace {

CpuPath& Active() {
  thread_local CpuPath path = SupportedCpuPaths().back();
  return path;
}

}  // namespace

std::vector<CpuPath> SupportedCpuPaths() {
  std::vector<CpuPath> paths = {CpuPath::kPortable};
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    paths.push_back(CpuPath::kAvx2);
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512ifma"))
    paths.push_back(CpuPath::kAvx512);
#endif
  return paths;
}

CpuPath ActiveCpuPath() { return Active(); }

ScopedCpuPath::ScopedCpuPath(CpuPath path) : previous_(std::exchange(Active(), path)) {}
ScopedCpuPath::~ScopedCpuPath() { Active() = previous_; }

}  // namespace rurcert
