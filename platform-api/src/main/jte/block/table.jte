@import stromvkg.platform.portal.block.Table
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Table.View model
!{var id = model.id();}
<div class="table">
  @if(model.searchable())
    <form class="table-tools" method="get" action="${visit.request().getRequestURI()}" hx-get="${visit.request().getRequestURI()}"
          hx-trigger="input delay:300ms, submit" hx-sync="this:replace" hx-target="#${id}" hx-select="#${id}" hx-swap="outerHTML" hx-replace-url="true">
      @for(var kept : visit.query().entrySet())
        @if(!kept.getKey().endsWith("-" + id) && model.filters().stream().noneMatch(filter -> filter.name().equals(kept.getKey())))
          <input type="hidden" name="${kept.getKey()}" value="${kept.getValue()}">
        @endif
      @endfor
      <label>${visit.text("table.search")} <input type="search" name="q-${id}" value="${visit.parameter("q-" + id).orElse("")}"></label>
      @for(var filter : model.filters())
        <label>${filter.label()}
          <select name="${filter.name()}">
            <option value="">${visit.text("table.all")}</option>
            @for(var option : filter.options().entrySet())
              <option value="${option.getKey()}" selected="${option.getKey().equals(filter.chosen())}">${option.getValue()}</option>
            @endfor
          </select>
        </label>
      @endfor
      <noscript><button class="button secondary">${visit.text("table.search")}</button></noscript>
    </form>
  @endif
  <div id="${id}">
    @if(model.rows().isEmpty())
      <p class="empty" data-announce>${model.empty()}</p>
    @else
      <div class="scroll" tabindex="0" role="group" aria-label="${visit.text("table.label")}">
        <table class="${model.heads().size() + (model.hasActions() ? 1 : 0) > 6 ? "dense" : null}">
          <thead>
          <tr>
            @for(var head : model.heads())<th scope="col" class="${head.numeric() ? "number" : null}">${head.text()}</th>@endfor
            @if(model.hasActions())<th scope="col"><span class="unseen">${visit.text("table.actions")}</span></th>@endif
          </tr>
          </thead>
          <tbody>
          @for(var row : model.rows())
            <tr>
              @for(int i = 0; i < row.cells().size(); i++)
                <td class="${model.heads().get(i).numeric() ? "number" : row.cells().get(i).isShort() ? "short" : null}">@template.block.cell(visit, row.cells().get(i))</td>
              @endfor
              @if(model.hasActions())<td class="row-actions">${row.actions()}</td>@endif
            </tr>
          @endfor
          </tbody>
        </table>
      </div>
      @if(model.searchable() || model.total() > model.rows().size())
        <div class="pager" hx-boost="true" hx-target="#${id}" hx-select="#${id}" hx-swap="outerHTML show:none" hx-push-url="false" hx-replace-url="true">
          <span data-announce>${visit.text("table.range", model.first(), model.first() + model.rows().size() - 1, model.total())}</span>
          @if(model.page() > 1)
            <a id="${id}-back" class="button secondary" rel="prev" href="${visit.addressWith("page-" + id, model.page() - 1)}">${visit.text("table.previous")}</a>
          @endif
          @if(model.page() < model.pages())
            <a id="${id}-on" class="button secondary" rel="next" href="${visit.addressWith("page-" + id, model.page() + 1)}">${visit.text("table.next")}</a>
          @endif
        </div>
      @endif
    @endif
  </div>
</div>
