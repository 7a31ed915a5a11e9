/* Deadlines: milliseconds on the monotonic clock. */
#pragma once

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>

typedef int64_t moment;

#define NEVER INT64_MAX

enum { MS_PER_SECOND = 1000 };

moment clock_now(void);

static inline moment earlier(moment a, moment b)
{
    return a < b ? a : b;
}

void clock_init_condition(pthread_cond_t *condition);

/* Each returns false once the deadline has passed. */
bool clock_wait(pthread_cond_t *condition, pthread_mutex_t *lock, moment deadline);
bool clock_poll(int fd, short events, moment deadline);
