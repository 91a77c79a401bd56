package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.Inflow;
import dev.stackmark.tcl.internal.channel.LineEnd;
import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.process.PipelineSyntax.Redirection;
import dev.stackmark.tcl.internal.process.PipelineSyntax.Stage;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Running processes, each feeding the next. As a device, it writes to the first and reads from the last. */
final class Pipeline extends Driver {
    /** How long a pipeline that is left to itself gets to take the input that it has been sent. */
    private static final long PARTING_MILLIS = 50;

    private final Interp interp;
    private final List<Pump> pumps = new ArrayList<>();
    private List<Process> processes = List.of();
    private @Nullable Driver toFirst;
    private @Nullable Inflow fromLast;

    /** Used instead of {@link #fromLast} when the errors of earlier stages must join the output. */
    private @Nullable Driver fromAll;

    private @Nullable InputStream errors;

    private Pipeline(Interp interp) {
        this.interp = interp;
    }

    /** Streams that are not redirected lead to this device in the given {@code directions}. */
    static Pipeline start(Interp interp, PipelineSyntax syntax, int directions, boolean collectErrors) {
        OpenChannels.catchUp(interp);
        Pipeline pipeline = new Pipeline(interp);
        List<Driver> farEnds = new ArrayList<>();
        try (Plumbing plumbing = new Plumbing(interp)) {
            for (Redirection redirection : syntax.redirections) {
                plumbing.apply(redirection);
            }
            List<ProcessBuilder> builders = new ArrayList<>();
            for (Stage stage : syntax.stages) {
                builders.add(Launcher.prepare(interp, stage.words()).redirectErrorStream(stage.pipesErrors()));
            }
            pipeline.connect(plumbing, syntax, directions, farEnds);
            if (collectErrors && !plumbing.isConnected(2)) {
                pipeline.errors = plumbing.collectErrors();
            }
            pipeline.launch(builders, plumbing.get(0), plumbing.get(1), plumbing.get(2));
            for (Driver farEnd : farEnds) {
                farEnd.close();
            }
        } catch (IOException failure) {
            pipeline.kill();
            throw Errno.of(failure)
                    .error("couldn't execute", syntax.stages.get(0).words().get(0));
        }
        return pipeline;
    }

    /** {@code farEnds} gets the handles that are only needed until the pumps have their own. */
    private void connect(Plumbing plumbing, PipelineSyntax syntax, int directions, List<Driver> farEnds)
            throws IOException {
        if ((directions & WRITE) != 0) {
            Pipe pipe = new Pipe(interp);
            toFirst = pipe.open(WRITE);
            farEnds.add(pipe.open(READ));
            plumbing.connect(0, Endpoint.of(farEnds.get(0), 0));
        }
        if ((directions & READ) != 0 && syntax.errorsToOutput && syntax.stages.size() > 1) {
            Pipe pipe = new Pipe(interp);
            fromAll = pipe.open(READ);
            farEnds.add(0, pipe.open(WRITE));
            plumbing.connect(1, Endpoint.of(farEnds.get(0), 1));
        } else if ((directions & READ) != 0) {
            plumbing.connect(1, Endpoint.CAPTURED);
        }
        if (syntax.errorsToOutput) {
            plumbing.followOutputWithErrors();
        }
    }

    private void launch(List<ProcessBuilder> builders, Endpoint in, Endpoint out, Endpoint err) throws IOException {
        ProcessBuilder lastBuilder = builders.get(builders.size() - 1);
        builders.get(0).redirectInput(in.redirect());
        lastBuilder.redirectOutput(out.redirect()).redirectErrorStream(err.joins(out));
        for (ProcessBuilder builder : builders) {
            builder.redirectError(builder.redirectErrorStream() ? Redirect.PIPE : err.redirect());
        }
        processes = ProcessBuilder.startPipeline(builders);
        Process last = processes.get(processes.size() - 1);
        serve(processes.get(0), 0, in);
        serve(last, 1, out);
        for (int i = 0; i < builders.size(); i++) {
            if (!builders.get(i).redirectErrorStream()) {
                serve(processes.get(i), 2, err);
            }
        }
        if (out.equals(Endpoint.CAPTURED)) {
            fromLast = new Inflow(interp, last.getInputStream());
        }
    }

    private void serve(Process process, int stream, Endpoint endpoint) throws IOException {
        if (endpoint.device() != null && endpoint.redirect().equals(Redirect.PIPE)) {
            pumps.add(Pump.start(process, stream, endpoint.device()));
        }
    }

    private void kill() {
        for (Process process : processes) {
            process.destroyForcibly();
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (fromAll != null) {
            fromAll.setBlocking(blocking);
            return fromAll.read(bytes, offset, length);
        }
        return fromLast == null ? END : fromLast.read(bytes, offset, length, blocking);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        if (toFirst == null || !processes.get(0).isAlive()) {
            throw Errno.EPIPE.exception();
        }
        toFirst.setBlocking(blocking);
        return toFirst.write(bytes, offset, length);
    }

    @Override
    public int ready(int directions) {
        boolean readable = (directions & READ) != 0
                && (fromAll != null ? fromAll.ready(READ) != 0 : fromLast == null || fromLast.isReady());
        return (readable ? READ : 0) | (toFirst == null ? 0 : toFirst.ready(directions & WRITE));
    }

    @Override
    public boolean canCloseOneSide() {
        return true;
    }

    @Override
    public void closeSide(int direction) throws IOException {
        if (direction == WRITE && toFirst != null) {
            toFirst.close();
            toFirst = null;
        } else if (direction == READ && fromAll != null) {
            fromAll.close();
            fromAll = null;
        } else if (direction == READ && fromLast != null) {
            fromLast = null;
            processes.get(processes.size() - 1).getInputStream().close();
        }
    }

    @Override
    public void close() throws IOException {
        if (!blocking) {
            abandon();
            return;
        }
        TclException failure = finish();
        if (failure != null) {
            throw new TclException(Value.of(chomp(failure.getMessage())), failure.errorCode());
        }
    }

    @Override
    public void abandon() throws IOException {
        closeSide(WRITE);
        closeSide(READ);
        if (errors != null) {
            errors.close();
        }
        try {
            for (Pump pump : pumps) {
                pump.join(PARTING_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the processes, and gives their error if any failed or complained. Its message may be empty. */
    @Nullable
    TclException finish() throws IOException {
        closeSide(WRITE);
        closeSide(READ);
        try (InputStream collected = errors) {
            TclException failure = awaitProcesses();
            byte[] bytes = collected == null ? new byte[0] : collected.readAllBytes();
            String complaint = decode(bytes, bytes.length);
            if (failure == null) {
                return complaint.isEmpty() ? null : new TclException(complaint);
            }
            String message = complaint.isEmpty() ? failure.getMessage() : complaint;
            return new TclException(
                    Value.of(message.isEmpty() ? "child process exited abnormally" : message), failure.errorCode());
        }
    }

    private @Nullable TclException awaitProcesses() throws InterruptedIOException {
        TclException failure = null;
        try {
            for (Process process : processes) {
                int status = process.waitFor();
                failure = status == 0 ? failure : ExitStatus.error(process.pid(), status);
            }
            for (Pump pump : pumps) {
                if (pump.feedsChild()) {
                    pump.cancel();
                }
                pump.join(pump.feedsChild() ? PARTING_MILLIS : 0);
            }
        } catch (InterruptedException interrupted) {
            kill();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        return failure;
    }

    /** What a process has written, as text. */
    String decode(byte[] bytes, int length) {
        return LineEnd.normalize(Encodings.system(interp).forStream().decode(bytes, 0, length));
    }

    static String chomp(String text) {
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    @Override
    public Driver lend(int direction) throws IOException {
        Driver pipeEnd = direction == WRITE ? toFirst : fromAll;
        return pipeEnd != null ? pipeEnd.lend(direction) : this;
    }

    @Override
    public ListValue processIds() {
        ListValue ids = ListValue.of();
        for (Process process : processes) {
            ids = ids.plus(Value.of(process.pid()));
        }
        return ids;
    }
}
