package stromvkg.platform.portal.frame;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.CacheControl;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import stromvkg.chassis.security.Unauthenticated;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Texts;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.platform.portal.visit.Visits;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Lets a page's method take a {@link Visit} and return a {@link Screen}, after checking that its area admits the user. */
@Configuration(proxyBeanMethods = false)
class FrameConfiguration implements WebMvcConfigurer {
    private static final long MAX_UPLOAD_BYTES = (BodyLimit.MAX_MEGABYTES + 1L) << 20;
    private static final int MAX_FIELDS_WITH_A_FILE = 500;
    private static final int MAX_PART_HEADER_BYTES = 2048;

    private final ObjectProvider<Visits> visits;
    private final ObjectProvider<Screens> screens;

    FrameConfiguration(ObjectProvider<Visits> visits, ObjectProvider<Screens> screens) {
        this.visits = visits;
        this.screens = screens;
    }

    @Bean
    static MultipartConfigElement uploads() {
        return new MultipartConfigElement("", MAX_UPLOAD_BYTES, MAX_UPLOAD_BYTES, 1 << 20);
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> formsWithFiles() {
        return server -> server.addConnectorCustomizers(connector -> {
            connector.setMaxPartCount(MAX_FIELDS_WITH_A_FILE);
            connector.setMaxPartHeaderSize(MAX_PART_HEADER_BYTES);
        });
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/assets/fonts/**")
                .addResourceLocations("classpath:/portal/assets/fonts/")
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(30)));
        registry.addResourceHandler("/assets/**")
                .addResourceLocations("classpath:/portal/assets/", "classpath:/META-INF/resources/webjars/")
                .setCacheControl(CacheControl.noCache())
                .resourceChain(true);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new Admission());
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new PageMethods());
    }

    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(new PageMethods());
    }

    private final class Admission implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (handler instanceof HandlerMethod page && page.hasMethodAnnotation(PageMapping.class)) {
                Visit visit = visits.getObject().of(request, response);
                PageArea area = PageArea.of(
                        String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)));
                if (!area.admits(visit.role())) {
                    throw visit.user().isEmpty()
                            ? new Unauthenticated("This page needs a sign-in.")
                            : Refusal.forbidden(Finding.of("wrong-role", "This page is for another role."));
                }
                visit.enter(Texts.bundleOf(page.getBeanType()), area);
            }
            return true;
        }
    }

    private final class PageMethods implements HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == Visit.class;
        }

        @Override
        public Visit resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer model,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return visitOf(request);
        }

        @Override
        public boolean supportsReturnType(MethodParameter returnType) {
            return returnType.getParameterType() == Screen.class;
        }

        @Override
        public void handleReturnValue(
                @Nullable Object screen,
                MethodParameter returnType,
                ModelAndViewContainer model,
                NativeWebRequest request)
                throws IOException {
            model.setRequestHandled(true);
            screens.getObject().answer((Screen) Objects.requireNonNull(screen), visitOf(request), responseOf(request));
        }

        private Visit visitOf(NativeWebRequest request) {
            return visits.getObject()
                    .of(
                            Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)),
                            responseOf(request));
        }

        private HttpServletResponse responseOf(NativeWebRequest request) {
            return Objects.requireNonNull(request.getNativeResponse(HttpServletResponse.class));
        }
    }
}
