/* What the kernel tells of a traced thread. Any of it can fail, as the thread may be killed at any moment. */
#include "tracer.h"

#include <elf.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/uio.h>
#include <unistd.h>

/* Zeroed memory. */
void *allocate(size_t size) {
    void *memory = calloc(1, size + 1);
    if (memory == NULL) {
        report_event("denied", "out of memory");
        _exit(EXIT_FAILURE);
    }
    return memory;
}

int tracee_open(pid_t tid, const char *file, int flags) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/%s", tid, file);
    return open(path, flags);
}

bool tracee_read(const struct process *process, address from, void *bytes, size_t size) {
    return pread(process->memory, bytes, size, from) == (ssize_t)size;
}

bool tracee_write(const struct process *process, address to, const void *bytes, size_t size) {
    return pwrite(process->memory, bytes, size, to) == (ssize_t)size;
}

/* Fails for a 32-bit program, which has fewer. */
bool tracee_registers(pid_t tid, registers *result) {
    struct iovec space = {result, sizeof *result};
    return ptrace(PTRACE_GETREGSET, tid, NT_PRSTATUS, &space) == 0 && space.iov_len == sizeof *result;
}

void tracee_name(pid_t tid, char name[NAME_SIZE]) {
    int file = tracee_open(tid, "comm", O_RDONLY);
    ssize_t length = read(file, name, NAME_SIZE);
    if (length > 0) {
        name[length - 1] = '\0';
    }
    close(file);
}

/* Whether a line of one of the thread's files matches. */
static bool find_line(pid_t tid, const char *file, bool (*matches)(const char *, void *), void *context) {
    FILE *lines = fdopen(tracee_open(tid, file, O_RDONLY), "r");
    if (lines == NULL) {
        return false;
    }
    char line[PATH_MAX];
    bool found = false;
    while (!found && fgets(line, sizeof line, lines) != NULL) {
        found = matches(line, context);
    }
    fclose(lines);
    return found;
}

/* The mapping comes in with the wanted address as its start. */
static bool is_wanted_mapping(const char *line, void *context) {
    struct mapping *wanted = context;
    address start, end;
    int path = 0;
    if (sscanf(line, "%" SCNx64 "-%" SCNx64 " %*s %*s %*s %*s %n", &start, &end, &path) != 2 || wanted->start < start ||
        wanted->start >= end) {
        return false;
    }
    wanted->start = start;
    wanted->end = end;
    strcpy(wanted->path, line + path);
    return true;
}

bool tracee_mapping_at(pid_t tid, address inside, struct mapping *result) {
    result->start = inside;
    return find_line(tid, "maps", is_wanted_mapping, result);
}

static bool mentions(const char *line, void *text) {
    return strstr(line, text) != NULL;
}

bool tracee_has_loaded(pid_t tid, const char *library) {
    return find_line(tid, "maps", mentions, (void *)library);
}

static bool lists_handler(const char *line, void *signal) {
    uint64_t caught;
    return sscanf(line, "SigCgt: %" SCNx64, &caught) == 1 && (caught >> (*(int *)signal - 1) & 1);
}

bool tracee_handles(pid_t tid, int signal) {
    return find_line(tid, "status", lists_handler, &signal);
}
