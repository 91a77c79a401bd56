/* The threads that are being followed, and their processes. */
#include "tracer.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { BUCKETS = 1024 };

static struct thread *buckets[BUCKETS];
static size_t thread_count;

/* These stay readable for as long as any thread has the memory, even one that is being killed. */
static void open_memory(struct process *process, pid_t pid) {
    process->pid = pid;
    process->threads = 0;
    process->memory = tracee_open(pid, "mem", O_RDWR);
    process->pagemap = tracee_open(pid, "pagemap", O_RDONLY);
}

struct process *process_open(pid_t pid) {
    struct process *process = allocate(sizeof *process);
    open_memory(process, pid);
    tracee_name(pid, process->name);
    char link[32];
    snprintf(link, sizeof link, "/proc/%d/exe", pid);
    if (readlink(link, process->program, sizeof process->program - 1) < 0) {
        snprintf(process->program, sizeof process->program, "%s", process->name);
    }
    return process;
}

struct process *process_fork(const struct process *parent, pid_t pid) {
    struct process *process = allocate(sizeof *process);
    *process = *parent;
    open_memory(process, pid);
    return process;
}

struct thread *thread_add(pid_t tid) {
    struct thread *thread = allocate(sizeof *thread);
    *thread = (struct thread){.tid = tid, .sampler = -1, .next = buckets[tid % BUCKETS]};
    buckets[tid % BUCKETS] = thread;
    thread_count++;
    return thread;
}

static struct thread **link_to(pid_t tid) {
    struct thread **link = &buckets[tid % BUCKETS];
    while (*link != NULL && (*link)->tid != tid) {
        link = &(*link)->next;
    }
    return link;
}

struct thread *thread_find(pid_t tid) {
    return *link_to(tid);
}

void thread_join(struct thread *thread, struct process *process) {
    thread->process = process;
    process->threads++;
}

void thread_remove(struct thread *thread) {
    *link_to(thread->tid) = thread->next;
    thread_count--;
    struct process *process = thread->process;
    if (process != NULL && --process->threads == 0) {
        close(process->memory);
        close(process->pagemap);
        free(process);
    }
    free(thread->snapshot.bytes);
    free(thread);
}

void threads_each(void (*action)(struct thread *)) {
    for (size_t bucket = 0; bucket < BUCKETS; bucket++) {
        for (struct thread *thread = buckets[bucket]; thread != NULL; thread = thread->next) {
            action(thread);
        }
    }
}

bool threads_remain(void) {
    return thread_count > 0;
}
