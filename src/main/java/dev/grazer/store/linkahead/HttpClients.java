package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import dev.grazer.wire.GrazerHeaders;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.security.GeneralSecurityException;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.auth.CredentialsProviderBuilder;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.client5.http.ssl.TrustAllStrategy;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Builds the HTTP client of a server. It repeats no request, follows no redirect and keeps no cookie by itself. */
final class HttpClients {
    private HttpClients() {}

    static CloseableHttpClient of(ServerSettings settings) {
        Timeout read = Timeout.of(settings.timeouts().read());
        HttpClientBuilder builder = HttpClientBuilder.create()
                .setConnectionManager(connections(settings))
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setResponseTimeout(read)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setUserAgent(GrazerHeaders.USER_AGENT)
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableCookieManagement();
        ProxyServer proxy = settings.proxy();
        if (proxy != null && proxy.kind() == ProxyServer.Kind.HTTP) {
            HttpHost host = new HttpHost(proxy.host(), proxy.port());
            builder.setProxy(host);
            String[] login = proxy.login().split(":", 2);
            if (login.length == 2) {
                builder.setDefaultCredentialsProvider(CredentialsProviderBuilder.create()
                        .add(new AuthScope(host), login[0], login[1].toCharArray())
                        .build());
            }
        }
        return builder.build();
    }

    private static PoolingHttpClientConnectionManager connections(ServerSettings settings) {
        TlsSocketStrategy tls = settings.url().getScheme().equals("https") ? tls(settings.trust()) : null;
        PoolingHttpClientConnectionManager connections = new PoolingHttpClientConnectionManager(
                new DefaultHttpClientConnectionOperator(
                        unused -> socket(settings.proxy()), null, null, scheme -> scheme.equals("https") ? tls : null),
                PoolConcurrencyPolicy.STRICT,
                PoolReusePolicy.LIFO,
                TimeValue.NEG_ONE_MILLISECOND,
                null);
        connections.setDefaultConnectionConfig(ConnectionConfig.custom()
                .setConnectTimeout(Timeout.of(settings.timeouts().connect()))
                .setSocketTimeout(Timeout.of(settings.timeouts().read()))
                .setValidateAfterInactivity(TimeValue.ofSeconds(1))
                .build());
        return connections;
    }

    private static Socket socket(@Nullable ProxyServer proxy) {
        if (proxy == null || proxy.kind() == ProxyServer.Kind.HTTP) {
            return new Socket(Proxy.NO_PROXY);
        }
        InetSocketAddress address = new InetSocketAddress(proxy.host(), proxy.port());
        return proxy.kind() == ProxyServer.Kind.SOCKS4
                ? new Socks4Socket(address)
                : new Socket(new Proxy(Proxy.Type.SOCKS, address));
    }

    private static TlsSocketStrategy tls(TrustedCertificates trust) {
        try {
            if (trust.acceptsAny()) {
                return new DefaultClientTlsStrategy(
                        SSLContexts.custom()
                                .loadTrustMaterial(TrustAllStrategy.INSTANCE)
                                .build(),
                        HostnameVerificationPolicy.CLIENT,
                        NoopHostnameVerifier.INSTANCE);
            }
            return new DefaultClientTlsStrategy(SSLContexts.custom()
                    .loadTrustMaterial(trust.certificates(), null)
                    .build());
        } catch (GeneralSecurityException e) {
            throw new StoreException("TLS cannot be set up: " + e.getMessage(), e);
        }
    }
}
