package dev.grazer.store.sqlite;

import static dev.grazer.entity.Entities.file;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.text.Warnings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A second Java process on a store. It takes one order a line, and answers each with one line. */
final class OtherProcess implements AutoCloseable {
    private final Process process;
    private final Writer orders;
    private final BufferedReader answers;

    /** Starts it, through the given command if there is one. */
    OtherProcess(Path folder, String... through) throws IOException {
        List<String> command = new ArrayList<>(List.of(through));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(OtherProcess.class.getName(), folder.toString()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        orders = process.outputWriter(UTF_8);
        answers = process.inputReader(UTF_8);
    }

    void send(String order) throws IOException {
        orders.write(order + "\n");
        orders.flush();
    }

    String answer() throws IOException {
        return answers.readLine();
    }

    String ask(String order) throws IOException {
        send(order);
        return answer();
    }

    /** Kills the process, so that it tidies nothing up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    public static void main(String[] arguments) throws IOException {
        Worker worker = new Worker(Path.of(arguments[0]));
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            try {
                System.out.println(worker.carryOut(order));
            } catch (StoreException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private static final class Worker {
        private final Path folder;
        private Store store;

        Worker(Path folder) {
            this.folder = folder;
        }

        String carryOut(String order) {
            switch (order) {
                case "warm up" -> Stores.rehearse(folder).close();
                case "open to write" -> store = Stores.write(folder);
                case "open to read" -> store = Stores.read(folder);
                case "half a crawl" -> writeWithoutCommit();
                case "list" -> {
                    return Stores.paths(store).toString();
                }
                default -> store.insert(List.of(file(order)));
            }
            return "done";
        }

        /** With so small a cache, the pages of the open transaction reach the disk. */
        private void writeWithoutCommit() {
            Database database = new StoreFolder(Stores.lab(folder), Format.CURRENT, Warnings.IGNORE).openToWrite();
            database.script("PRAGMA cache_size = 10");
            store = new SqliteStore(database, Warnings.IGNORE, false);
            store.begin();
            store.insert(
                    IntStream.range(0, 3000).mapToObj(i -> file("/lost/" + i)).toList());
        }
    }
}
