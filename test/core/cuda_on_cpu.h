// Lets g++ compile the product's CUDA kernel. Each CUDA thread is a real thread, and blocks run one after another.
#include <math.h>
#include <pthread.h>
#include <string.h>

#include <thread>
#include <vector>

#define __global__
#define __device__ static
#define __shared__ static

struct Index { unsigned x; };
static thread_local Index threadIdx, blockIdx;
static pthread_barrier_t barrier;

static void __syncthreads() { pthread_barrier_wait(&barrier); }

static long long __double_as_longlong(double value) {
    long long bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

extern "C" void add_sums(const double*, const double*, long long, const double*, double*, long long, const double*);

extern "C" void launch(unsigned blocks, unsigned threads, const double* sources, const double* weights,
                       long long source_count, const double* targets, double* totals, long long target_count,
                       const double* table) {
    pthread_barrier_init(&barrier, nullptr, threads);
    std::vector<std::thread> team;
    for (unsigned thread = 0; thread < threads; ++thread) {
        team.emplace_back([=] {
            for (unsigned block = 0; block < blocks; ++block) {
                threadIdx.x = thread, blockIdx.x = block;
                add_sums(sources, weights, source_count, targets, totals, target_count, table);
                __syncthreads();
            }
        });
    }
    for (auto& member : team) member.join();
    pthread_barrier_destroy(&barrier);
}
