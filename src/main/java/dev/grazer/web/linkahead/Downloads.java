package dev.grazer.web.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.store.FileContents;
import dev.grazer.store.StoreException;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.text.InputException;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.ResponseBody;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Sends the content of a File, always as bytes to save and never as something for a browser to show or run. */
record Downloads(StorePool pool, FileContents contents) {
    void send(Call call) {
        String asked = call.pathBelow(LinkAheadRoutes.FILE_SYSTEM);
        String path = asked.startsWith("/") ? asked : "/" + asked;
        Path content = pool.read(call.user(), store -> store.entities().findFiles(List.of(path))).stream()
                .flatMap(file -> contents.find(requireNonNull(file.id()), file.checksum()).stream())
                .findFirst()
                .orElseThrow(() -> new HttpFault(404, "No File with content has this path."));
        String name = URLEncoder.encode(path.substring(path.lastIndexOf('/') + 1), UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        try {
            ResponseBody body = call.setHeader("Content-Disposition", "attachment; filename*=UTF-8''" + name)
                    .setHeader("Content-Length", Long.toString(Files.size(content)))
                    .answer("application/octet-stream");
            Files.copy(content, body);
            body.finish();
        } catch (IOException e) {
            throw new StoreException(content + ": cannot be read: " + InputException.reason(e), e);
        }
    }
}
