package dev.grazer.transform.python;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/**
 * One Python process that runs grazer_worker.py. It answers one request at a time.
 *
 * <p>A request is a letter, the numbers of the objects that Python may drop, and a list of arguments. A reply is {@code
 * +} and the result; {@code -} and a text that says what went wrong; or {@code ?} and a question, which is answered by
 * {@code !} and a value.
 */
public final class PythonProcess {
    private static final Limit SECONDS = new Limit("python-seconds", 60);
    private static final byte[] READY = "\0grazer\n".getBytes(US_ASCII);
    private static final long IDLE = Long.MAX_VALUE;
    private static final int WATCH_MILLISECONDS = 200;
    private static final int SECONDS_TO_END = 3;

    private final long started = System.nanoTime();
    private final KeptObjects objects = new KeptObjects();
    private final byte[] modules;
    private final Process process;
    private final DataOutputStream requests;
    private final DataInputStream replies;
    private volatile long deadline = IDLE;
    private volatile boolean overdue;
    private boolean ready;

    PythonProcess(ProcessBuilder command, byte[] modules) throws IOException {
        this.modules = modules;
        process = command.start();
        requests = new DataOutputStream(process.getOutputStream());
        replies = new DataInputStream(process.getInputStream());
        Thread watch = new Thread(this::watch, "python-watch");
        watch.setDaemon(true);
        watch.start();
    }

    /** False after a request that got no whole reply. */
    boolean isUsable() {
        return !overdue && deadline == IDLE && process.isAlive();
    }

    /** The result, or an {@link InputException} that says what Python did instead: "raised KeyError". */
    public Value ask(PythonWorker.Request request, ListValue arguments, PythonPeer peer) {
        ReplyDecoder decoder = new ReplyDecoder(objects, peer);
        ByteBuffer reply = exchange(
                request.letter, PickleWriter.pickle(ListValue.of(objects.takeReleased(), arguments), objects, peer));
        while (reply.get(0) == '?') {
            reply = exchange('!', PickleWriter.pickle(peer.answer(decoder.decode(reply.position(1))), objects, peer));
        }
        deadline = IDLE;
        boolean succeeded = reply.get() == '+';
        Value content = decoder.decode(reply);
        if (!succeeded) {
            throw new InputException(content.text());
        }
        return content;
    }

    boolean holdsObjectFor(Value value) {
        return objects.numberOf(value) != null;
    }

    private ByteBuffer exchange(char letter, byte[] request) {
        deadline = secondsAlive() + SECONDS.value();
        try {
            if (!ready) {
                requests.write(modules);
                requests.flush();
                awaitReady();
            }
            requests.writeInt(1 + request.length);
            requests.write(letter);
            requests.write(request);
            requests.flush();
            byte[] reply = new byte[replies.readInt()];
            replies.readFully(reply);
            return ByteBuffer.wrap(reply);
        } catch (IOException e) {
            end();
            if (overdue) {
                throw new InputException("took " + SECONDS.exceeded("seconds").problem());
            }
            String code = process.isAlive() ? "" : " with exit code " + process.exitValue();
            throw new InputException(null, (ready ? "ended its process" : "ended at its start") + code, e);
        }
    }

    /** A wrapper script or a site hook may print before the worker has taken over the pipe. */
    private void awaitReady() throws IOException {
        for (int matched = 0; !ready; ready = matched == READY.length) {
            byte next = replies.readByte();
            matched = next == READY[matched] ? matched + 1 : next == READY[0] ? 1 : 0;
        }
    }

    /** One thread for the whole life of the process, since a timer for each call would cost as much as the call. */
    private void watch() {
        while (!endsWithin(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            if (secondsAlive() > deadline) {
                overdue = true;
                kill();
                return;
            }
        }
    }

    private long secondsAlive() {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
    }

    /** Closes the pipe, at which the process ends, and waits for that. Any thread may call this. */
    void end() {
        try {
            requests.close();
        } catch (IOException brokenPipe) {
            // The process has let go of its end already.
        }
        if (!endsWithin(SECONDS_TO_END, TimeUnit.SECONDS)) {
            kill();
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        // The supervisor in grazer_worker.py needs a moment to collect the dead.
        process.toHandle().destroy();
        if (!endsWithin(SECONDS_TO_END, TimeUnit.SECONDS)) {
            process.toHandle().destroyForcibly();
        }
    }

    private boolean endsWithin(int time, TimeUnit unit) {
        try {
            return process.waitFor(time, unit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
