// Threads that last as long as a run. Unlike fresh ones for each stage, they keep their cores and
// their stocks of scratch memory.
#ifndef RURCERT_PRODUCER_RUNTIME_POOL_H_
#define RURCERT_PRODUCER_RUNTIME_POOL_H_

#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace rurcert {

class Pool {
 public:
  // `threads` counts the caller's. The others start when they are first needed.
  explicit Pool(std::size_t threads) : threads_(threads) {}
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool();

  // Runs task(0), ..., task(count - 1) on the calling thread and on any that are idle. A task may
  // call it too. If tasks throw, the exception of the lowest index is thrown again.
  void Run(std::size_t count, const std::function<void(std::size_t)>& task);

  // The same on the pool whose task this thread is running, or else on this thread alone. So a
  // kernel deep in a task can use the threads that have run out of tasks.
  static void Share(std::size_t count, const std::function<void(std::size_t)>& task);

 private:
  struct Batch;
  void Work(Batch& batch);
  void StartWorkers(std::size_t wanted);
  // Joins the newest batch with unclaimed tasks that is newer than `serial`. False if there is
  // none.
  bool Help(std::unique_lock<std::mutex>& lock, std::size_t serial);

  std::size_t threads_;
  std::mutex mutex_;  // Guards all below.
  std::condition_variable changed_;
  std::vector<Batch*> open_;
  std::size_t batches_ = 0;
  bool closing_ = false;
  std::vector<std::thread> workers_;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUNTIME_POOL_H_
