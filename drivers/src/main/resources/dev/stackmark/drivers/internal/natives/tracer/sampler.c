/*
 * Catches a thread near its deepest. A stack grows by page faults, so the kernel is asked to stop the thread at its
 * faults. The heap has faults too: where those come fast, only some of them stop the thread.
 */
#include "tracer.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

enum {
    IDLE_STOPS_AT_ONCE = 1000,
    IDLE_STOPS_A_SECOND = 100,
    SPARSE_PERIOD = 64,
    GROWTH_DIVISOR = 64, /* A snapshot is renewed when the stack is deeper by this part. */
};

/* From linux/perf_event.h, which Alpine installs apart from the compiler. */
enum { PERF_TYPE_SOFTWARE = 1, PERF_COUNT_SW_PAGE_FAULTS_MIN = 5, PERF_EXCLUDE_KERNEL = 1 << 5 };
#define PERF_EVENT_IOC_PERIOD _IOW('$', 4, uint64_t)

struct perf_event_attr {
    uint32_t type, size;
    uint64_t config, sample_period, sample_type, read_format, flags, unused[2];
};

static bool is_denied;

void sampler_start(struct thread *thread) {
    if (!options.sample || is_denied) {
        return;
    }
    struct perf_event_attr faults = {
        .size = sizeof faults,
        .type = PERF_TYPE_SOFTWARE,
        .config = PERF_COUNT_SW_PAGE_FAULTS_MIN, /* Counted once served. A signal before that would undo the fault. */
        .sample_period = thread->sampling_period = 1,
        .flags = PERF_EXCLUDE_KERNEL,
    };
    thread->sampler = syscall(SYS_perf_event_open, &faults, thread->tid, -1, -1, 0);
    if (thread->sampler >= 0) {
        fcntl(thread->sampler, F_SETOWN_EX, &(struct f_owner_ex){F_OWNER_TID, thread->tid});
        fcntl(thread->sampler, F_SETSIG, SIGSTOP); /* No thread can block it, and none ever gets it. */
        fcntl(thread->sampler, F_SETFL, O_ASYNC);
    } else if (errno != ESRCH) {
        is_denied = errno != EMFILE;
        report_event("unsampled", strerror(errno));
    }
}

bool sampler_sent(const siginfo_t *signal) {
    return options.sample && signal->si_signo == SIGSTOP && signal->si_code == POLL_IN;
}

/* Whether there is time for one more stop that sets no record. */
static bool can_afford_idle_stop(void) {
    static uint64_t paid_until;
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    uint64_t now = clock.tv_sec * IDLE_STOPS_A_SECOND + clock.tv_nsec / (1000000000 / IDLE_STOPS_A_SECOND);
    paid_until = higher(paid_until, now);
    if (paid_until >= now + IDLE_STOPS_AT_ONCE) {
        return false;
    }
    paid_until++;
    return true;
}

void sampler_sample(struct thread *thread, const registers *now) {
    const struct stack *stack = &thread->stack;
    if (stack->kind == UNMEASURED || stack->has_overflowed) {
        return;
    }
    size_t depth = now->rsp >= stack->limit && now->rsp < stack->top ? stack->top - now->rsp : 0;
    size_t known = thread->snapshot.depth;
    if (depth > known) {
        marks_paint_ahead(thread, now->rsp);
    }
    if (depth > known + known / GROWTH_DIVISOR) {
        snapshot_take(thread, now);
    }
    bool is_record = depth > thread->process->deepest_sample;
    thread->process->deepest_sample = higher(thread->process->deepest_sample, depth);
    uint64_t period = is_record || can_afford_idle_stop() ? 1 : SPARSE_PERIOD;
    if (period != thread->sampling_period) {
        thread->sampling_period = period;
        ioctl(thread->sampler, PERF_EVENT_IOC_PERIOD, &period);
    }
}

void sampler_stop(struct thread *thread) {
    if (thread->sampler >= 0) {
        close(thread->sampler);
        thread->sampler = -1;
    }
}
