/*
 * The file "report": a line for each event, of fields between tabs. Lines are written as they happen, so a tracer that
 * is killed leaves what it knew. The file is locked until the tracer ends, which is how its reader knows that.
 */
#include "tracer.h"

#include <ctype.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static FILE *report;
static uint64_t moment; /* Counts births and deaths. */

bool report_open(void) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/report", options.directory);
    report = fopen(path, "w");
    if (report == NULL) {
        return false;
    }
    setvbuf(report, NULL, _IOLBF, BUFSIZ);
    fcntl(fileno(report), F_SETLK, &(struct flock){.l_type = F_WRLCK});
    report_number("tracer", getpid());
    const char *rust_default = getenv("RUST_MIN_STACK");
    if (options.stack >= 0 || rust_default != NULL) {
        report_number("rust-default", options.stack >= 0 ? options.stack : atol(rust_default));
    }
    return true;
}

static void put_text(const char *text) {
    putc('\t', report);
    for (; *text != '\0'; text++) {
        putc(iscntrl((unsigned char)*text) ? '?' : *text, report);
    }
}

void report_event(const char *event, const char *detail) {
    fputs(event, report);
    put_text(detail);
    putc('\n', report);
}

void report_number(const char *event, long number) {
    fprintf(report, "%s\t%ld\n", event, number);
}

void report_birth(struct thread *thread) {
    thread->born = ++moment;
}

/* A thread that was given no name has that of its process. */
void report_thread(const struct thread *thread) {
    static const char *const kinds[] = {[MAIN_STACK] = "main", [GLIBC_THREAD] = "glibc", [MUSL_THREAD] = "musl"};
    const struct stack *stack = &thread->stack;
    const struct process *process = thread->process;
    fputs("thread", report);
    put_text(process->program);
    put_text(strcmp(thread->name, process->name) == 0 ? "" : thread->name);
    put_text(kinds[stack->kind]);
    fprintf(report, "\t%d\t%zu\t%zu", stack->has_default_size, stack->end - stack->limit, process->musl_linked_default);
    fprintf(report, "\t%zu\t%zu\t%zu", stack->top - stack->mark, stack->overhead, stack->resident);
    fprintf(report, "\t%d\t%d", stack->has_overflowed, stack->has_guard);
    fprintf(report, "\t%" PRIu64 "\t%" PRIu64, thread->born, ++moment);
    fprintf(report, "\t%" PRIx64 "\t%zu\n", thread->snapshot.file, thread->snapshot.file ? thread->snapshot.depth : 0);
}
