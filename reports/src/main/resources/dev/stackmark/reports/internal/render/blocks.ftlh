<#-- A macro for each kind of Block. FreeMarker escapes every interpolation in an .ftlh file. -->

<#macro Heading heading>
<h2 class="part">${heading.text}</h2>
</#macro>

<#macro Note note>
<p class="note ${note.tone?c_lower_case}">${note.text}</p>
</#macro>

<#macro Link link>
<p class="onward"><a href="${link.target}">${link.text}</a></p>
</#macro>

<#macro Answers block>
<div class="answers">
  <#list block.answers as answer>
  <a class="answer ${answer.tone?c_lower_case}" href="${answer.target}">
    <span class="label">${answer.label}</span>
    <strong>${answer.value}</strong>
    <span class="detail">${answer.detail}</span>
  </a>
  </#list>
</div>
</#macro>

<#macro Charts charts>
<#local narrow = charts?size == 3, screen = narrow?then("NARROW", "WIDE")>
<div class="charts<#if narrow> narrow</#if>">
  <#list charts as chart>
  <figure class="panel">
    <figcaption><h2>${chart.title}</h2><p>${chart.note}</p></figcaption>
    <#if chart.obstacle?has_content>
    <p class="note warning">This chart is missing: ${chart.obstacle}</p>
    <p class="note">${chart.alternative}</p>
    <#else>
    <picture>
      <#if !narrow>
      <@source chart.picture("DARK", "NARROW") "(prefers-color-scheme: dark) and (max-width: 480px)"/>
      <@source chart.picture("LIGHT", "NARROW") "(max-width: 480px)"/>
      </#if>
      <@source chart.picture("DARK", screen) "(prefers-color-scheme: dark)"/>
      <#local picture = chart.picture("LIGHT", screen)>
      <img alt="${chart.alternative}" width="${picture.width?c}" height="${picture.height?c}" src="${picture.url}">
    </picture>
    </#if>
  </figure>
  </#list>
</div>
</#macro>

<#macro source picture media>
<source media="${media}" width="${picture.width?c}" height="${picture.height?c}" srcset="${picture.url}">
</#macro>

<#macro Gauges block>
<section class="panel gauges" id="${block.id}">
  <div class="head"><h2>${block.title}</h2><p>${block.note}</p></div>
  <#list block.gauges as gauge>
  <div class="gauge ${gauge.tone?c_lower_case}">
    <span class="name">${gauge.label}</span>
    <span class="track" role="img" aria-label="${gauge.detail}">
      <i style="width:${percent(gauge.usedBytes, gauge.wholeBytes)}"></i><b style="width:${percent(gauge.setAsideBytes, gauge.wholeBytes)}"></b>
    </span>
    <span class="detail">${gauge.detail}</span>
  </div>
  </#list>
</section>
</#macro>

<#macro Table view>
<#local table = view.table>
<section class="panel table" id="${table.id}">
  <div class="head">
    <div>
      <#if table.title?has_content><h2>${table.title}</h2></#if>
      <#if table.note?has_content><p>${table.note}</p></#if>
    </div>
  </div>
  <#list view.firstRows>
  <div class="scroll" tabindex="0">
  <table>
    <thead><tr>
      <#list table.columns as column>
      <th scope="col" class="${column.kind?c_lower_case}" data-longest="${view.longestBars[column?index]?c}">${column.label}<#if column.unit?has_content> <small>${column.unit}</small></#if></th>
      </#list>
    </tr></thead>
    <tbody>
      <#items as row>
      <tr><#list row as shown><@cell shown/></#list></tr>
      </#items>
    </tbody>
  </table>
  </div>
  <script type="application/json"><@view.otherRows/></script>
  <#if view.cut><noscript><p class="none">The rest of the ${table.size} rows need JavaScript.</p></noscript></#if>
  <#else>
  <p class="none">None.</p>
  </#list>
</section>
</#macro>

<#-- tables.js makes the same markup for the rows that come as JSON. -->
<#macro cell shown>
  <#if shown.names?has_content>
    <td class="names"><details><summary>${shown.names?size}</summary><#list shown.names as name><div>${name}</div></#list></details></td><#t>
  <#elseif shown.kind == "bar">
    <td class="bar" style="--bar:${shown.bar?string("0.#")}">${shown.text}</td><#t>
  <#else>
    <td class="${shown.kind}<#if shown.text?starts_with("+")> plus<#elseif shown.text?starts_with("-")> minus</#if>">${shown.text}</td><#t>
  </#if>
</#macro>

<#macro StackDrawing stack>
<#local total = stack.bytes, above = 0>
<details class="panel stack" id="${stack.id}"<#if stack.open> open</#if>>
  <summary><h2>${stack.title}</h2><p>${stack.note}</p></summary>
  <#list stack.runs>
  <ol>
    <#items as run>
    <li<#if run.times gt 1> class="cycle"</#if>>
      <div class="frames">
        <#if run.times gt 1><p class="caption">${run.caption}</p></#if>
        <#list run.frames as frame>
        <p><span class="function" title="${frame.function}">${frame.shortName}</span> <span class="place">${frame.place}</span><#if frame.bytes gt 0> <span class="bytes">${frame.bytes}</span></#if></p>
        </#list>
      </div>
      <#if total gt 0>
      <div class="scale">
        <i style="left:${percent(above, total)};width:${percent(run.bytes, total)}"></i>
        <#if run.times gt 1><span>${run.bytes} bytes, ${percent(run.bytes, total)}</span></#if>
      </div>
      <#local above += run.bytes>
      </#if>
    </li>
    </#items>
  </ol>
  <#else>
  <p class="none">No trace was kept for this test.</p>
  </#list>
</details>
</#macro>

<#function percent part whole>
  <#return (100 * part / whole)?string("0.##") + "%">
</#function>
