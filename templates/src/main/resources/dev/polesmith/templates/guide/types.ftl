Stage types, and when to choose each:

<#list types as type>
  ${type.word?right_pad(width)}  ${type.advice}
</#list>

`polesmith new TYPE > my-filter.yaml` writes a spec to start from.
