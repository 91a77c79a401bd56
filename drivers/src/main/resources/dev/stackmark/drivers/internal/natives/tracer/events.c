/* What to do each time that a traced thread stops. */
#include "tracer.h"

#include <errno.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SYSTEM_CALL_STOP = SIGTRAP | 0x80, SECONDS_TO_LET_GO = 2 };

static volatile sig_atomic_t is_asked_to_end, is_out_of_time;

static void handle(struct thread *thread, int status);

static bool is_measured(const struct thread *thread) {
    return thread->stack.kind != UNMEASURED;
}

static bool runs(const struct process *process, const char *program) {
    return strcmp(basename(process->program), program) == 0;
}

static void begin_measuring(struct thread *thread) {
    if (is_measured(thread)) {
        report_birth(thread);
        sampler_start(thread);
    }
}

/* Notes all that would be lost with the thread's memory. */
static void take_stock(struct thread *thread) {
    if (is_measured(thread)) {
        tracee_name(thread->tid, thread->name);
        bounds_refresh(thread);
        marks_read(thread);
        snapshot_save(thread);
    }
}

static void end_measuring(struct thread *thread) {
    if (is_measured(thread) && thread->stack.mark != 0) {
        report_thread(thread);
    }
    thread->stack.kind = UNMEASURED;
    sampler_stop(thread);
}

static void forget(struct thread *thread) {
    if (thread != NULL) {
        end_measuring(thread);
        thread_remove(thread);
    }
}

/* Once we are gone, a signal that a sampler or breakpoint has left waiting would stop or kill the program. */
static bool awaits_our_signal(const struct thread *thread) {
    siginfo_t waiting;
    registers now = {0};
    tracee_registers(thread->tid, &now);
    struct __ptrace_peeksiginfo_args which = {.nr = 1};
    for (; ptrace(PTRACE_PEEKSIGINFO, thread->tid, &which, &waiting) == 1; which.off++) {
        if (sampler_sent(&waiting) || discards_is_breakpoint(thread, &waiting, &now)) {
            return true;
        }
    }
    return false;
}

static void resume(struct thread *thread, long signal) {
    if (!thread->process->is_released) {
        ptrace(discards_need_system_calls(thread) ? PTRACE_SYSCALL : PTRACE_CONT, thread->tid, 0, signal);
    } else if (awaits_our_signal(thread)) {
        ptrace(PTRACE_CONT, thread->tid, 0, signal);
    } else {
        ptrace(PTRACE_DETACH, thread->tid, 0, signal);
        forget(thread);
    }
}

/* A thread can be let go only while it is stopped. */
static void stop_if_released(struct thread *thread) {
    if (thread->process != NULL && thread->process->is_released) {
        thread->stack.kind = UNMEASURED;
        sampler_stop(thread);
        discards_update(thread->process);
        ptrace(PTRACE_INTERRUPT, thread->tid, 0, 0);
    }
}

static void release_jvm(struct process *process) {
    report_event("jvm", process->program);
    process->is_released = true;
    threads_each(stop_if_released);
}

/* A launcher loads the JVM before it starts a thread. Looking is slow, so it is done ever more rarely. */
static bool has_become_jvm(struct thread *thread) {
    return is_power_of_two(++thread->process->threads_started) && tracee_has_loaded(thread->tid, "/libjvm.so");
}

static struct thread *on_exec(pid_t pid) {
    unsigned long former_tid = pid;
    ptrace(PTRACE_GETEVENTMSG, pid, 0, &former_tid);
    forget(thread_find(former_tid));
    forget(thread_find(pid));
    struct thread *thread = thread_add(pid);
    thread_join(thread, process_open(pid));
    registers start;
    if (is_asked_to_end) {
        thread->process->is_released = true;
    } else if (runs(thread->process, "java")) {
        release_jvm(thread->process);
    } else if (!runs(thread->process, options.launcher)) {
        if (thread->process->pagemap >= 0 && tracee_registers(pid, &start)) {
            bounds_of_program(thread, &start);
            marks_prepare(thread);
            begin_measuring(thread);
        }
        if (!is_measured(thread)) {
            report_event("unreadable", thread->process->program);
        }
    }
    return thread;
}

static void adopt_thread(struct thread *parent, struct thread *child) {
    struct process *process = parent->process;
    thread_join(child, process);
    if (!process->is_released && has_become_jvm(parent)) {
        release_jvm(process);
    }
    registers start;
    if (!process->is_released && !runs(process, options.launcher) && tracee_registers(child->tid, &start)) {
        bounds_of_thread(child, &start);
        marks_prepare(child);
        begin_measuring(child);
        if (!is_measured(child)) {
            report_event("foreign", process->program);
        }
    }
}

/* A fork has a copy of its parent's stack, marks and all. A vfork borrows it, and is measured with the parent. */
static void adopt_process(struct thread *parent, struct thread *child, bool has_own_memory) {
    thread_join(child, process_fork(parent->process, child->tid));
    discards_update(child->process);
    registers start;
    if (has_own_memory && tracee_registers(child->tid, &start) && start.rsp > parent->stack.limit &&
        start.rsp <= parent->stack.top) {
        child->stack = parent->stack;
        child->stack.mark = 0;
        child->stack.has_overflowed = false;
        begin_measuring(child);
    }
}

/* The child's first stop may have come before its parent's, or be still to come. */
static void on_birth(struct thread *parent, int event) {
    unsigned long tid;
    if (ptrace(PTRACE_GETEVENTMSG, parent->tid, 0, &tid) != 0) {
        return;
    }
    struct thread *child = thread_find(tid);
    if (child == NULL) {
        int status;
        if (waitpid(tid, &status, __WALL) < 0 || !WIFSTOPPED(status)) {
            return;
        }
        child = thread_add(tid);
        child->first_status = status;
    }
    if (syscall(SYS_tgkill, parent->process->pid, tid, 0) == 0) {
        adopt_thread(parent, child);
    } else {
        adopt_process(parent, child, event == PTRACE_EVENT_FORK);
    }
    handle(child, child->first_status);
}

static void before_discard(struct thread *thread, enum discard discard) {
    if (discard != KEEPS_STACK) {
        take_stock(thread);
    }
    if (discard == UNMAPS_STACK) {
        end_measuring(thread);
    }
}

/* A coroutine, or a signal handler on an alternate stack. */
static void look_for_other_stack(struct thread *thread, address stack_pointer) {
    struct stack *stack = &thread->stack;
    if (is_measured(thread) && !stack->has_overflowed && !thread->process->has_other_stacks &&
        (stack_pointer < stack->limit || stack_pointer > stack->end)) {
        bounds_refresh(thread);
        if (stack_pointer < stack->limit || stack_pointer > stack->end) {
            thread->process->has_other_stacks = true;
            report_event("elsewhere", thread->process->program);
        }
    }
}

/* Returns the signal to pass on, or 0 if it was ours. */
static int on_signal(struct thread *thread, int signal) {
    siginfo_t details;
    registers now;
    if (!tracee_registers(thread->tid, &now)) {
        return signal == SYSTEM_CALL_STOP ? 0 : signal;
    }
    if (signal == SYSTEM_CALL_STOP) {
        look_for_other_stack(thread, now.rsp);
        before_discard(thread, discards_at_system_call(thread, &now));
        return 0;
    }
    if (ptrace(PTRACE_GETSIGINFO, thread->tid, 0, &details) != 0) {
        return signal;
    }
    if (sampler_sent(&details)) {
        look_for_other_stack(thread, now.rsp);
        sampler_sample(thread, &now);
        return 0;
    }
    if (discards_is_breakpoint(thread, &details, &now)) {
        before_discard(thread, discards_pass_breakpoint(thread, &now));
        return 0;
    }
    if ((signal == SIGSEGV || signal == SIGBUS) && is_measured(thread) && !thread->stack.has_overflowed) {
        bounds_refresh(thread);
        if (bounds_exceeded(&thread->stack, &details, now.rsp)) {
            thread->stack.has_overflowed = true;
            snapshot_take(thread, &now);
            take_stock(thread);
        }
    }
    return signal;
}

static void handle(struct thread *thread, int status) {
    int signal = WSTOPSIG(status), event = status >> 16;
    switch (event) {
    case 0:
        resume(thread, on_signal(thread, signal));
        break;
    case PTRACE_EVENT_EXIT:
        take_stock(thread);
        ptrace(PTRACE_CONT, thread->tid, 0, 0);
        forget(thread);
        break;
    case PTRACE_EVENT_STOP:
        if (signal == SIGTRAP || thread->process->is_released) {
            resume(thread, 0);
        } else {
            ptrace(PTRACE_LISTEN, thread->tid, 0, 0); /* Job control has stopped it. */
        }
        break;
    default:
        on_birth(thread, event);
        resume(thread, 0);
    }
}

static void dispatch(pid_t tid, int status) {
    struct thread *thread = thread_find(tid);
    if (!WIFSTOPPED(status)) {
        forget(thread);
    } else if (status >> 16 == PTRACE_EVENT_EXEC) {
        resume(on_exec(tid), 0);
    } else if (thread != NULL && thread->process != NULL) {
        handle(thread, status);
    } else if (status >> 16 == PTRACE_EVENT_EXIT) {
        ptrace(PTRACE_CONT, tid, 0, 0);
    } else {
        thread_add(tid)->first_status = status;
    }
}

static void release_survivor(struct thread *thread) {
    if (thread->process != NULL) {
        if (is_measured(thread) && thread->tid == thread->process->pid) {
            report_event("survivor", thread->process->program);
        }
        take_stock(thread);
        end_measuring(thread);
        thread->process->is_released = true;
        stop_if_released(thread);
    }
}

/* The alarm ends a wait that began just too late to be interrupted, or that a thread in the kernel prolongs. */
static void on_ending_signal(int signal) {
    is_asked_to_end = true;
    is_out_of_time = signal == SIGALRM;
    alarm(SECONDS_TO_LET_GO);
}

bool events_attach(pid_t command) {
    long events = PTRACE_O_TRACECLONE | PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK | PTRACE_O_TRACEEXEC |
                  PTRACE_O_TRACEEXIT | PTRACE_O_TRACESYSGOOD;
    if (ptrace(PTRACE_SEIZE, command, 0, events) != 0) {
        report_event("denied", strerror(errno));
        return false;
    }
    thread_join(thread_add(command), process_open(command));
    struct sigaction ending = {.sa_handler = on_ending_signal};
    sigaction(SIGTERM, &ending, NULL);
    sigaction(SIGALRM, &ending, NULL);
    return true;
}

/* Returns when the command has ended, when nothing is left to follow, or on SIGTERM. */
void events_follow(pid_t command) {
    int status;
    for (pid_t tid; !is_asked_to_end && (tid = waitpid(-1, &status, __WALL)) > 0;) {
        dispatch(tid, status);
        if (tid == command && !WIFSTOPPED(status)) {
            report_number(WIFSIGNALED(status) ? "killed" : "exited",
                          WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
            break;
        }
    }
    on_ending_signal(SIGTERM);
    threads_each(release_survivor);
    while (threads_remain() && !is_out_of_time) {
        pid_t tid = waitpid(-1, &status, __WALL);
        if (tid > 0) {
            dispatch(tid, status);
        } else if (errno != EINTR) {
            break;
        }
    }
}
