// Adds sum_j weight_j * correlation(|target_i - source_j|^2) to each target's total, in double precision.
//
// One thread takes one target. The block loads the sources into shared memory, a tile at a time, and every thread
// then reads each of them from there. Coordinates are in ranges, point by point. The host defines DIMENSIONS,
// THREADS, the model's KIND with the names of the kinds, and the layout of the correlation's table.

__device__ double correlation(double s, const double* table) {
#if KIND == EXPONENTIAL
    return exp(-3.0 * sqrt(s));
#elif KIND == GAUSSIAN
    return exp(-3.0 * s);
#elif KIND == SPHERICAL
    return s < 1.0 ? 1.0 - sqrt(s) * (1.5 - 0.5 * s) : 0.0;
#else
    const long long bits = __double_as_longlong(s);
    const long long row = (bits >> TABLE_SHIFT) - TABLE_FIRST;
    const double* piece = table + TABLE_TERMS * (row < 0 ? 0 : row < TABLE_ROWS ? row : TABLE_ROWS - 1);
    const double t = (double)(bits & ((1LL << TABLE_SHIFT) - 1)) / (double)(1LL << TABLE_SHIFT);
    double value = 0.0;
    for (int power = TABLE_TERMS - 1; power >= 0; --power) value = value * t + piece[power];
    return value;
#endif
}

extern "C" __global__ void add_sums(const double* sources, const double* weights, long long source_count,
                                    const double* targets, double* totals, long long target_count,
                                    const double* table) {
    __shared__ double tile[DIMENSIONS + 1][THREADS];
    const long long i = (long long)blockIdx.x * THREADS + threadIdx.x;

    // A thread past the last target still has its share of each tile to load.
    double target[DIMENSIONS];
    for (int axis = 0; axis < DIMENSIONS; ++axis) target[axis] = i < target_count ? targets[i * DIMENSIONS + axis] : 0.0;

    double total = 0.0;
    for (long long first = 0; first < source_count; first += THREADS) {
        const long long j = first + threadIdx.x;
        if (j < source_count) {
            for (int axis = 0; axis < DIMENSIONS; ++axis) tile[axis][threadIdx.x] = sources[j * DIMENSIONS + axis];
            tile[DIMENSIONS][threadIdx.x] = weights[j];
        }
        __syncthreads();
        const int count = source_count - first < THREADS ? (int)(source_count - first) : THREADS;
        for (int k = 0; k < count; ++k) {
            double s = 0.0;
            for (int axis = 0; axis < DIMENSIONS; ++axis) {
                const double lag = target[axis] - tile[axis][k];
                s += lag * lag;
            }
            total += tile[DIMENSIONS][k] * correlation(s, table);
        }
        __syncthreads();
    }
    if (i < target_count) totals[i] += total;
}
