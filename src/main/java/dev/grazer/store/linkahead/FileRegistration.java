package dev.grazer.store.linkahead;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.grazer.entity.Entity;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.ServerFault.Kind;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.wire.Message;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Has a server link to files that it can see, as the tool loadFiles does. Asking twice does no harm, since paths are unique. */
final class FileRegistration {
    private final FileTransfer transfer;
    private final String onServer;
    private final Session session;
    private final ServerLookups reading;
    private final AddressBudget budget;
    private final WriteResult result;

    private record Wanted(Entity file, RegisteredPath place) {}

    /** The result gets the id of each File, which has nothing but its content yet, or why there is none. */
    FileRegistration(FileTransfer transfer, Session session, ServerLookups reading, WriteResult result) {
        this.transfer = transfer;
        this.onServer =
                requireNonNull(transfer.registerIn()).replaceAll("/+", "/").replaceFirst("/$", "");
        this.session = session;
        this.reading = reading;
        this.budget = reading.budget();
        this.result = result;
    }

    void register(List<Entity> files) {
        List<Wanted> wanted = new ArrayList<>();
        for (Entity file : files) {
            List<String> relative = new ArrayList<>();
            Path.of(transfer.folders().get(0))
                    .relativize(Path.of(requireNonNull(file.file())))
                    .forEach(name -> relative.add(name.toString()));
            wanted.add(new Wanted(
                    file, RegisteredPath.of(onServer, relative, FileSearch.absolute(requireNonNull(file.path())))));
        }
        wanted.stream()
                .collect(groupingBy(it -> it.place().root(), LinkedHashMap::new, toList()))
                .values()
                .forEach(this::send);
        // The answer leaves out what was registered before, as by a run that was cut off.
        reading.forgetRecords();
        take(reading.files(open(wanted).stream().map(it -> it.place().path()).toList()), wanted);
        for (Wanted missing : open(wanted)) {
            refuse(
                    missing.file(),
                    session + " finds no file that it may take at "
                            + quote(missing.place().onServer()) + "; check the folder of --register-files");
        }
    }

    private void send(List<Wanted> files) {
        String options = files.get(0)
                .place()
                .root()
                .options(files.stream().map(Wanted::place).toList());
        if (files.size() == 1 || budget.holds(options)) {
            Optional<String> failure = tryToSend(options, files);
            if (failure.isEmpty()) {
                return;
            }
            if (files.size() == 1) {
                refuse(files.get(0).file(), failure.get());
                return;
            }
        }
        send(files.subList(0, files.size() / 2));
        send(files.subList(files.size() / 2, files.size()));
    }

    /** Gives the failure, if it may be that of one of the files. */
    private Optional<String> tryToSend(String options, List<Wanted> files) {
        byte[] nothing = new Request(Request.INSERT, List.of()).toBytes();
        Call call = new Call("POST", Address.ENTITY.with("InsertFilesInDir", options), nothing, null);
        Response response;
        try {
            response = (files.size() == 1 ? BackOff.upTo(3, 3) : BackOff.impatient()).run(() -> session.send(call));
        } catch (ServerFault fault) {
            if (fault.kind() == Kind.REFUSED) {
                throw new StoreException(
                        "files in " + quote(onServer) + " cannot be registered: " + fault.getMessage(), fault);
            }
            if (!fault.isAboutTheRequest() || (fault.kind() == Kind.TIMED_OUT && files.size() == 1)) {
                throw fault;
            }
            if (fault.kind() == Kind.CRASHED) {
                BatchHalving.awaitWrites(session, fault, List.of());
            }
            return Optional.of(String.valueOf(fault.getMessage()));
        }
        Optional<String> error = Stream.concat(
                        response.entities().stream().flatMap(WireEntity::allMessages), response.messages().stream())
                .filter(Message::isError)
                .findFirst()
                .map(it -> session + " answers: " + session.hide(it.description()));
        if (error.isEmpty()) {
            take(response.entities().stream().map(WireEntity::entity).toList(), files);
        }
        return error;
    }

    private void take(List<Entity> stored, List<Wanted> wanted) {
        Map<String, Long> ids = new HashMap<>();
        for (Entity file : stored) {
            if (file.path() != null && file.id() != null && file.id() > 0) {
                ids.put(FileSearch.absolute(file.path()), file.id());
            }
        }
        for (Wanted one : wanted) {
            Long id = ids.get(one.place().path());
            if (id != null) {
                result.written().put(one.file().id(), id);
            }
        }
    }

    private List<Wanted> open(List<Wanted> wanted) {
        return wanted.stream()
                .filter(it -> !result.written().containsKey(it.file().id())
                        && !result.refused().containsKey(it.file().id()))
                .toList();
    }

    private void refuse(Entity file, String reason) {
        result.refused().put(file.id(), Refusals.describe(file) + " cannot be registered: " + reason);
    }
}
