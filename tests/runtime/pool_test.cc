#include "producer/runtime/pool.h"

#include <gtest/gtest.h>

#include <latch>
#include <stdexcept>
#include <string>
#include <vector>

namespace rurcert {
namespace {

TEST(Pool, RunsEachNestedTaskOnce) {
  for (const std::size_t threads : {1, 2, 7}) {
    Pool pool(threads);
    std::vector<int> runs(1000);
    for (int round = 0; round < 20; ++round) {
      pool.Run(10, [&](std::size_t i) {
        pool.Run(10, [&](std::size_t j) {
          Pool::Share(10, [&](std::size_t k) { ++runs[100 * i + 10 * j + k]; });
        });
      });
    }
    EXPECT_EQ(runs, std::vector<int>(1000, 20)) << threads;
  }
}

TEST(Pool, ALoneTaskCanShareWithAllThreads) {
  Pool pool(3);
  std::latch meeting(3);
  std::vector<std::thread::id> ids(3);
  pool.Run(1, [&](std::size_t) {
    Pool::Share(3, [&](std::size_t i) {
      ids[i] = std::this_thread::get_id();
      meeting.arrive_and_wait();
    });
  });
  EXPECT_TRUE(ids[0] != ids[1] && ids[1] != ids[2] && ids[0] != ids[2]);
}

TEST(Pool, SharingOutsideATaskRunsInOrder) {
  std::vector<std::size_t> order;
  Pool::Share(3, [&](std::size_t i) { order.push_back(i); });
  EXPECT_EQ(order, (std::vector<std::size_t>{0, 1, 2}));
}

TEST(Pool, ThrowsTheFirstFailureAndStaysUsable) {
  Pool pool(4);
  for (std::size_t first = 0; first < 50; ++first) {
    std::string thrown;
    try {
      pool.Run(100, [&](std::size_t i) {
        if (i >= first) throw std::runtime_error(std::to_string(i));
      });
    } catch (const std::runtime_error& error) {
      thrown = error.what();
    }
    EXPECT_EQ(thrown, std::to_string(first));
  }
}

}  // namespace
}  // namespace rurcert
