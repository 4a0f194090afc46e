<#-- A worked example. The script finds its parts by their classes and data attributes. -->
<#import "page.ftlh" as site>
<#assign t = site.t>
<#assign verdicts = {
  "exact": ["✓", t("相符", "exact"), t("依書中的算法與捨入，正得此數。", "The book's method and rounding give just this figure.")],
  "rounding": ["≈", t("捨入", "rounding"), t("相差不過末位一個單位，或在注明的容差之內。", "Within one unit of the last place, or the tolerance noted.")],
  "inherited": ["↳", t("承前", "inherited"), t("這一步沒有算錯，差異來自前面所印的數。", "Rightly worked from an earlier printed figure that is off.")],
  "misprint": ["✗", t("訛字", "misprint"), edition.facsimiles?then(t("所見錄文有誤；未核對書影。", "Wrong in the transcriptions; the page image has not been checked."), t("底本的文字有誤。", "Wrong in the text that this edition follows."))],
  "slip": ["✗", t("誤算", "slip"), t("原書計算有誤。", "An error in the book's own computation.")],
  "transcription": ["✗", t("錄誤", "transcription"), t("錄文抄錄或辨識有誤，可據別本或算理改正。", "Miscopied or misread in our transcription; another text or the arithmetic gives the reading.")],
  "illustrative": ["◇", t("示意", "illustrative"), t("為說明而設的約數。", "A round figure chosen to make a point.")],
  "stated": ["◇", t("徑引", "stated"), t("書中直接給出，未列算法。", "Given without working.")],
  "unresolved": ["?", t("存疑", "unresolved"), t("不符的原因不明。", "The cause of the difference is not known.")]
}>

<#macro example block>
<#assign compared = block.steps?filter(step -> step.printed??)?has_content>
<section class="example" id="${block.id}" data-calculator="${block.calculator}" aria-labelledby="${block.id}_title">
  <header>
    <h2 id="${block.id}_title"><span class="kind">${compared?then(t("算例", "Example"), t("試算", "Try it"))}</span> ${block.title}</h2>
    <p class="controls scripted">
      <label title="${t('各步都不捨入', 'Round nothing on the way')}"><input type="checkbox" class="exact"> ${t("精確計算", "Exact arithmetic")}</label>
      <button type="button" class="reset">${compared?then(t("還原書中數值", "Restore the book"), t("還原", "Reset"))}</button>
      <a class="permalink" href="#${block.id}">${t("連結", "Link")}</a>
      <@site.cite.control block.id t("引用與匯出", "Cite or export")/>
    </p>
  </header>
  <div class="inputs"><#list block.inputs as input><@field block.id input/></#list></div>
  <#-- Rules provide for every case, so no input can leave the one that their text describes. -->
  <div role="status"><p class="refusal"></p><p class="departures"<#if block.folded> hidden</#if>></p></div>
  <#if block.folded><details class="whole"><summary>${t("全部步驟", "The whole worksheet")}</summary></#if>
  <table class="steps">
    <thead><tr><th scope="col">${t("步驟", "Step")}</th><#if compared><th scope="col">${t("書中", "Printed")}</th></#if><th scope="col">${compared?then(t("重算", "Recomputed"), t("算得", "Computed"))}</th><#if compared><th scope="col" class="verdict">${t("判定", "Verdict")}</th></#if></tr></thead>
    <tbody><#list block.steps as step><@row step/></#list></tbody>
  </table>
  <#if block.folded></details></#if>
  <#if block.note??><div class="note" role="note">${block.note}</div></#if>
</section>
</#macro>

<#macro name figure>${figure.term}<#if figure.chinese??> <span class="chinese" lang="zh-Hant">${figure.chinese}</span></#if></#macro>

<#macro field example input>
<#local id = "${example}_${input.name}_">
<div class="input" data-input="${input.name}" data-book="${input.book}"<#if input.follows??> data-follows="${input.follows}"</#if>>
  <label id="${id}label" for="${id}field"><@name input/></label>
  <span class="entry"><var>${input.symbol}</var><span><input type="text" id="${id}field" value="${input.text}" readonly autocomplete="off" autocapitalize="off" spellcheck="false" aria-invalid="false" aria-describedby="${id}error"></span></span>
  <#if input.slider??><input type="range" class="scripted" min="${input.slider.least}" max="${input.slider.most}" value="${input.slider.at}" data-parts="${input.slider.parts}" autocomplete="off" aria-labelledby="${id}label" aria-valuetext="${input.text}"></#if>
  <p class="provenance"><#if input.ours><span class="ours">${t("編者所設", "our value")}</span><#elseif input.cited??><a href="${input.cited.href}">${input.cited.chapter}${t("，", ", ")}${input.cited.label}</a><#elseif input.originHref??><a href="${input.originHref}" title="${input.originTitle}">${t("見另一算例", "from another example")}</a></#if>
    <#if input.signs??><span>${input.signs}</span></#if>
    <span class="was">${input.ours?then(t("原為", "was"), t("書中", "printed"))} ${input.text}</span></p>
  <p class="error" id="${id}error" role="alert"></p>
</div>
<#if input.note??><div class="note" role="note"><var>${input.symbol}</var> ${input.note}</div></#if>
</#macro>

<#macro row step>
<tr data-step="${step.name}"<#if step.result> class="result"</#if>>
  <th scope="row"><@name step/><#if step.folio??> <a class="folio" href="${step.folio.href}" title="${step.folio.chapter} ${step.folio.label}">${step.folio.label}</a></#if> <span class="formula">${step.formula}</span></th>
  <#if compared><td class="printed" data-label="${t('書中', 'printed')}">${step.printed!""}</td></#if>
  <td class="computed" data-label="${compared?then(t('重算', 'recomputed'), '')}"><span class="value">${step.value}</span><#if step.exact??> <small class="unscripted">${t("精確", "exact")} ${step.exact}</small></#if></td>
  <#if compared><td class="verdict"><#if step.verdict??><#local verdict = verdicts[step.verdict]><span data-verdict="${step.verdict}" title="${verdict[2]}"><span aria-hidden="true">${verdict[0]}</span> ${verdict[1]}</span></#if></td></#if>
</tr>
<#if step.note?? || step.fromPrinted??>
<tr class="evidence"><td colspan="4">
  <#if step.fromPrinted??><p>${t("由前面所印的數算得${step.fromPrinted}。", "From the printed figures before it: ${step.fromPrinted}.")}</p></#if>
  <#if step.tolerance??><p>${t("容差${step.tolerance}。", "Tolerance: ${step.tolerance}.")}</p></#if>
  <#if step.note??><div class="step-note">${step.note}</div></#if>
</td></tr>
</#if>
</#macro>
