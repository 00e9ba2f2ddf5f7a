@import stromvkg.platform.portal.frame.Screens
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Screens.Layout model
<!DOCTYPE html>
<html lang="${visit.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"historyCacheSize":0,"refreshOnHistoryMiss":true}'>
  <title>${model.title()} – stromvkg</title>
  <link rel="icon" href="/assets/mark.svg">
  <link rel="preload" href="/assets/fonts/source-sans-3-latin.woff2" as="font" type="font/woff2" crossorigin>
  <link rel="stylesheet" href="/assets/frame.css">
  <link rel="stylesheet" href="/assets/blocks.css">
  <link rel="stylesheet" href="/assets/forms.css">
  <script src="/assets/htmx.org/dist/htmx.min.js" defer></script>
  <script src="/assets/portal.js" type="module"></script>
</head>
<body>
<a class="skip" href="#content">${visit.text("frame.skip")}</a>
@if(model.simulatedTime() != null)
  <aside class="sample" aria-label="${visit.text("frame.sample")}">
    <p><strong>${visit.text("frame.sample")}</strong> ${visit.text("frame.sample-text")}</p>
    <p>
      <span>${visit.text("frame.time", visit.formats().instant(model.simulatedTime()))}</span>
      <a href="/me/clock">${visit.text("frame.clock")}</a>
      <a href="/simulation/roles">${visit.text("frame.roles")}</a>
    </p>
  </aside>
@endif
<header class="masthead">
  <a class="brand" href="/"><img src="/assets/mark.svg" alt="" width="36" height="36"><span><strong>${visit.text("frame.brand")}</strong> <small>${visit.text("frame.tagline")}</small></span></a>
  <div class="account">
    <a href="${visit.addressWith("lang", visit.language().other().tag())}" lang="${visit.language().other().tag()}" hreflang="${visit.language().other().tag()}">${visit.text("frame.other-language")}</a>
    @if(visit.user().isPresent())
      !{var caller = visit.caller();}
      <span class="who"><strong>${visit.user().get().name()}</strong>
        <small>${visit.code("role", caller.role().code())}@if(caller.organisation() != null) · ${caller.bidder().value()}@elseif(caller.zone() != null) · ${caller.ownZone().operator()}@endif</small></span>
      <form method="post" action="/sign-out">
        <input type="hidden" name="_csrf" value="${visit.csrfToken()}">
        <button class="button secondary">${visit.text("sign-out")}</button>
      </form>
    @else
      <a class="button" href="/enter">${visit.text("sign-in")}</a>
    @endif
  </div>
</header>
<div class="page">
  <nav class="menu" aria-label="${visit.text("frame.menu")}">
    <details class="whole" open>
      <summary>${visit.text("frame.menu")}</summary>
      !{var start = visit.user().isPresent() ? "/me" : "/";}
      <ul><li><a href="${start}" aria-current="${start.equals(visit.request().getRequestURI()) ? "page" : null}">${visit.text("frame.start")}</a></li></ul>
      @for(var menu : model.menus())
        <details open="${menu.open()}">
          <summary>${menu.title()}</summary>
          <ul>
            @for(var item : menu.items())
              <li><a href="${item.href()}" aria-current="${item.current() ? "page" : null}">${item.text()}</a></li>
            @endfor
          </ul>
        </details>
      @endfor
    </details>
  </nav>
  <main id="content" tabindex="-1" data-page="${visit.pattern()}" data-untranslated="${visit.untranslated().isEmpty() ? null : String.join(" ", visit.untranslated())}">
    @if(!model.trail().isEmpty())
      <nav class="trail" aria-label="${visit.text("frame.trail")}">
        <ol>@for(var link : model.trail())<li><a href="${link.href()}">${link.text()}</a></li>@endfor</ol>
      </nav>
    @endif
    <div class="title">
      <div>
        <h1>${model.title()}</h1>
        @if(model.lead() != null)<p class="lead">${model.lead()}</p>@endif
      </div>
      ${model.actions()}
    </div>
    @if(!model.message().isEmptyContent())<div class="message" role="status">${model.message()}</div>@endif
    ${model.content()}
  </main>
</div>
<footer>
  <p>${visit.text("frame.footer")}</p>
</footer>
<div id="announcer" class="unseen" role="status"></div>
</body>
</html>
