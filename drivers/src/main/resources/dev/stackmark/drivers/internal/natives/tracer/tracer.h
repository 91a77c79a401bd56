/*
 * Follows a command with ptrace, and reports the high-water mark of every thread's stack. Nothing is loaded into the
 * command, so static programs and any C library are alike to it. Stacks grow down: "top" is the highest address.
 */
#pragma once

#if !defined(__linux__) || !defined(__x86_64__)
#error "the tracer needs Linux on x86-64"
#endif

#define _GNU_SOURCE
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>
#include <sys/user.h>

typedef uint64_t address;
typedef struct user_regs_struct registers;

enum {
    WORD = 8,
    PAGE = 4096,
    RED_ZONE = 128, /* What a function may use below its stack pointer. */
    ALIGNMENT = 64, /* The strictest that usual code asks of its stack. */
    NAME_SIZE = 16,
};

/* Sizes are in bytes, and negative when not given. */
struct options {
    const char *directory; /* Takes the report and the snapshots. */
    const char *launcher;  /* A program to follow but not to measure. */
    long stack;            /* The size of main stacks, and the default for threads. */
    long room;             /* What every thread is left of its stack. */
    long expected;         /* The depth around which to paint. */
    bool sample;
    bool fixed_addresses;
};

extern struct options options;

enum stack_kind { UNMEASURED, MAIN_STACK, GLIBC_THREAD, MUSL_THREAD };

struct stack {
    enum stack_kind kind;
    address top;        /* The stack pointer that the thread started with. */
    address limit;      /* The lowest address that it may use. */
    address end;        /* Above the environment or the thread-local data. */
    address mark;       /* The lowest that it is known to have used; 0 until that is read. */
    address painted_to; /* Where paint stops short of a red zone. */
    size_t overhead;    /* How much of its size the thread's frames never get. */
    size_t resident;
    bool has_guard, has_default_size, has_overflowed;
};

/* A thread's registers and live stack at one moment. */
struct snapshot {
    registers registers;
    address start;
    size_t size;
    char *bytes;
    size_t depth;
    uint64_t file; /* Names the file that it was saved in; 0 if there is none. */
};

/* One program in one process: exec makes a new one. */
struct process {
    pid_t pid;
    int threads, threads_started;
    int memory, pagemap;
    char program[PATH_MAX];
    char name[NAME_SIZE];
    size_t glibc_default, musl_default, musl_linked_default; /* Stack sizes of new threads. */
    size_t deepest_sample;
    unsigned system_calls[2]; /* Of other threads, and of the main one. */
    address exec_breakpoint, discard_breakpoint;
    bool is_searched; /* For its execve, which a static program may lack. */
    bool has_other_stacks;
    bool is_released;
};

struct thread {
    pid_t tid;
    struct process *process; /* NULL until the thread that started it has said so. */
    int first_status;
    char name[NAME_SIZE];
    uint64_t born;
    struct stack stack;
    struct snapshot snapshot;
    int sampler;
    uint64_t sampling_period;
    struct thread *next;
};

struct mapping {
    address start, end;
    char path[PATH_MAX];
};

static inline address round_down(address value, address unit) {
    return value - value % unit;
}

static inline address round_up(address value, address unit) {
    return round_down(value + unit - 1, unit);
}

static inline address lower(address one, address other) {
    return one < other ? one : other;
}

static inline address higher(address one, address other) {
    return one > other ? one : other;
}

static inline bool is_power_of_two(unsigned number) {
    return (number & (number - 1)) == 0;
}

/* events.c */
bool events_attach(pid_t command);
void events_follow(pid_t command);

/* threads.c */
struct process *process_open(pid_t pid);
struct process *process_fork(const struct process *parent, pid_t pid);
struct thread *thread_add(pid_t tid);
struct thread *thread_find(pid_t tid);
void thread_join(struct thread *thread, struct process *process);
void thread_remove(struct thread *thread);
void threads_each(void (*action)(struct thread *));
bool threads_remain(void);

/* tracee.c */
void *allocate(size_t size);
int tracee_open(pid_t tid, const char *file, int flags);
bool tracee_read(const struct process *process, address from, void *bytes, size_t size);
bool tracee_write(const struct process *process, address to, const void *bytes, size_t size);
bool tracee_registers(pid_t tid, registers *result);
void tracee_name(pid_t tid, char name[NAME_SIZE]);
bool tracee_mapping_at(pid_t tid, address inside, struct mapping *result);
bool tracee_has_loaded(pid_t tid, const char *library);
bool tracee_handles(pid_t tid, int signal);

/* bounds.c */
void bounds_of_program(struct thread *thread, registers *start);
void bounds_of_thread(struct thread *thread, registers *start);
void bounds_refresh(struct thread *thread);
bool bounds_exceeded(const struct stack *stack, const siginfo_t *fault, address stack_pointer);

/* marks.c */
void marks_prepare(const struct thread *thread);
void marks_paint_ahead(struct thread *thread, address stack_pointer);
void marks_read(struct thread *thread);

/* discards.c */
enum discard { KEEPS_STACK, DISCARDS_PAGES, UNMAPS_STACK };
bool discards_need_system_calls(const struct thread *thread);
enum discard discards_at_system_call(struct thread *thread, const registers *now);
bool discards_is_breakpoint(const struct thread *thread, const siginfo_t *signal, const registers *now);
enum discard discards_pass_breakpoint(const struct thread *thread, registers *now);
void discards_update(const struct process *process);

/* sampler.c */
void sampler_start(struct thread *thread);
bool sampler_sent(const siginfo_t *signal);
void sampler_sample(struct thread *thread, const registers *now);
void sampler_stop(struct thread *thread);

/* snapshot.c */
void snapshot_take(struct thread *thread, const registers *now);
void snapshot_save(struct thread *thread);

/* report.c */
bool report_open(void);
void report_event(const char *event, const char *detail);
void report_number(const char *event, long number);
void report_birth(struct thread *thread);
void report_thread(const struct thread *thread);
