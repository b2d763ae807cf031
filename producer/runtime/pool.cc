#include "producer/runtime/pool.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <utility>

namespace rurcert {
namespace {

thread_local Pool* current_pool = nullptr;

}  // namespace

struct Pool::Batch {
  Batch(std::size_t count, const std::function<void(std::size_t)>& task)
      : count(count), task(task), failed_index(count) {}

  const std::size_t count;
  const std::function<void(std::size_t)>& task;
  std::atomic<std::size_t> next = 0;
  // Under the pool's mutex.
  std::size_t failed_index;
  std::exception_ptr failure;
  std::size_t serial = 0;
  std::size_t helpers = 0;
};

Pool::~Pool() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  changed_.notify_all();
  for (std::thread& worker : workers_) worker.join();
}

void Pool::StartWorkers(std::size_t wanted) {
  try {
    while (workers_.size() + 1 < std::min(wanted, threads_)) {
      workers_.emplace_back([this] {
        for (std::unique_lock lock(mutex_); !closing_;) {
          if (!Help(lock, 0)) changed_.wait(lock);
        }
      });
    }
  } catch (const std::system_error&) {
    threads_ = workers_.size() + 1;  // The threads that did start do the work.
  }
}

void Pool::Work(Batch& batch) {
  Pool* const outer = std::exchange(current_pool, this);
  for (std::size_t i = batch.next++; i < batch.count; i = batch.next++) {
    try {
      batch.task(i);
    } catch (...) {
      batch.next = batch.count;
      const std::lock_guard lock(mutex_);
      if (i < batch.failed_index) {
        batch.failed_index = i;
        batch.failure = std::current_exception();
      }
    }
  }
  current_pool = outer;
}

bool Pool::Help(std::unique_lock<std::mutex>& lock, std::size_t serial) {
  const auto found = std::find_if(open_.rbegin(), open_.rend(), [&](const Batch* batch) {
    return batch->serial > serial && batch->next < batch->count;
  });
  if (found == open_.rend()) return false;
  Batch& batch = **found;
  ++batch.helpers;
  lock.unlock();
  Work(batch);
  lock.lock();
  if (--batch.helpers == 0) changed_.notify_all();
  return true;
}

void Pool::Run(std::size_t count, const std::function<void(std::size_t)>& task) {
  Batch batch(count, task);
  std::unique_lock lock(mutex_);
  StartWorkers(count);
  batch.serial = ++batches_;
  open_.push_back(&batch);
  lock.unlock();
  if (count > 1) changed_.notify_all();
  Work(batch);
  lock.lock();
  std::erase(open_, &batch);
  // The last tasks may share out parts of themselves. Older batches would hold this one up.
  while (batch.helpers > 0) {
    if (!Help(lock, batch.serial)) changed_.wait(lock);
  }
  if (batch.failure) std::rethrow_exception(batch.failure);
}

void Pool::Share(std::size_t count, const std::function<void(std::size_t)>& task) {
  if (current_pool != nullptr) return current_pool->Run(count, task);
  for (std::size_t i = 0; i < count; ++i) task(i);
}

}  // namespace rurcert
