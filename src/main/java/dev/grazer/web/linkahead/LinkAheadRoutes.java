package dev.grazer.web.linkahead;

import dev.grazer.store.FileContents;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.Faults;
import dev.grazer.web.http.HttpFault;
import java.util.function.Consumer;
import org.apache.camel.CamelContext;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.RouteDefinition;

/** LinkAhead's endpoints, on the embedded store. */
public final class LinkAheadRoutes extends RouteBuilder {
    static final String ENTITY = "/Entity";
    static final String FILE_SYSTEM = "/FileSystem";

    private final ReadEndpoints reading;
    private final WriteEndpoints writing;
    private final DeleteEndpoint deleting;
    private final Downloads downloads;
    private final Faults faults;

    public LinkAheadRoutes(StorePool store, FileContents contents, Faults faults) {
        this.reading = new ReadEndpoints(store);
        this.writing = new WriteEndpoints(store, contents);
        this.deleting = new DeleteEndpoint(store, contents);
        this.downloads = new Downloads(store, contents);
        this.faults = faults;
    }

    @Override
    public void configure() {
        route("retrieve", "GET", ENTITY + "/*", reading::entities);
        route("insert", "POST", ENTITY + "/*", writing::insert);
        route("update", "PUT", ENTITY + "/*", writing::update);
        route("delete", "DELETE", ENTITY + "/*", deleting::delete);
        route("download", "GET", FILE_SYSTEM + "/*", downloads::send);
        route("info", "GET", "/Info", reading::info);
    }

    public void removeFrom(CamelContext context) {
        try {
            for (RouteDefinition route : getRouteCollection().getRoutes()) {
                context.getRouteController().stopRoute(route.getId());
                context.removeRoute(route.getId());
            }
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeException(e);
        }
    }

    private void route(String name, String method, String path, Consumer<Call> endpoint) {
        from("platform-http:" + path + "?useBodyHandler=false&httpMethodRestrict=" + method)
                .routeId("linkahead-" + name)
                .process(Call.handledBy(call -> endpoint.accept(offered(call)), faults));
    }

    private static Call offered(Call call) {
        if (call.parameter("InsertFilesInDir").isPresent()) {
            throw new HttpFault(
                    403, "This server registers no folders. Upload the files, or insert Files without content.");
        }
        return call;
    }
}
