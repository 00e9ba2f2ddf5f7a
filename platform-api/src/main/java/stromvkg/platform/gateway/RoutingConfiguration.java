package stromvkg.platform.gateway;

import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.springframework.cloud.gateway.server.mvc.config.GatewayMvcProperties;
import org.springframework.cloud.gateway.server.mvc.handler.GatewayRouterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.ProxyExchange;
import org.springframework.cloud.gateway.server.mvc.handler.RestClientProxyExchange;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.TokenCheck;

/** Spring Cloud Gateway, for every API request that the front door has no route of its own for. */
@Configuration(proxyBeanMethods = false)
class RoutingConfiguration {
    private static final int AFTER_OWN_ROUTES = 1;

    @Bean
    RouterFunctionMapping serviceRoutes(Gateway gateway, RouteTable routes, TokenCheck tokens, ProxyExchange proxy) {
        RouterFunctionMapping mapping = new RouterFunctionMapping(GatewayRouterFunctions.route("services")
                .route(
                        request -> request.servletRequest().getRequestURI().startsWith("/api/"),
                        new ServiceRoute(gateway, routes, tokens, proxy))
                .build());
        mapping.setOrder(AFTER_OWN_ROUTES);
        return mapping;
    }

    @Bean
    ProxyExchange proxyExchange(HttpComponentsClientHttpRequestFactory connections) {
        return new RestClientProxyExchange(
                RestClient.builder().requestFactory(connections).build(), new GatewayMvcProperties());
    }

    /**
     * The client blocks on the request's own thread, which costs a fraction of the JDK client's hand-overs. It follows
     * no redirect, repeats nothing and knows no proxy, and the server's threads are what limits its connections.
     */
    @Bean
    HttpComponentsClientHttpRequestFactory serviceConnections() {
        return new HttpComponentsClientHttpRequestFactory(HttpClients.custom()
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .disableAuthCaching()
                .disableConnectionState()
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setMaxConnPerRoute(Integer.MAX_VALUE)
                        .setMaxConnTotal(Integer.MAX_VALUE)
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(Timeout.ofSeconds(5))
                                .setSocketTimeout(Timeout.of(ApiClient.TIMEOUT))
                                .setValidateAfterInactivity(TimeValue.ofSeconds(2))
                                .build())
                        .build())
                .build());
    }
}
