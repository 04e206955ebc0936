<#-- The functions with which a graph runs kernels one sample at a time. -->
<#macro position>Phasor.ar(0, ${code.lanes}, 0, ${code.lanes} * BlockSize.ir)</#macro>
<#macro helpers tab>
${tab}// Feedback within one sample, at any block size: Duty runs the writes to a small buffer in order.
${tab}// Each write has the one before it as its last input, which it asks for first.
${tab}// The sample that it asks for while the synth is made is a 0, and runs none of them.
${tab}var memory = LocalBuf(${code.slots}).clear, steps = 1;
${tab}var read = { |slot| Dbufrd(memory, slot) };
${tab}var write = { |slot, value| steps = Dbufwr(value, memory, slot, steps); read.(slot) };
<#if code.buffered>

${tab}// The server has 64 wires, and never frees one that a demand UGen reads. So signals reach the
${tab}// steps through a second buffer. SetBuf makes Duty wait for them.
${tab}var inbox = LocalBuf(${code.lanes} * BlockSize.ir)<#if !code.sharesFrame>, frame = <@position/></#if>;
${tab}var signals = [], sent = 0;
${tab}var now = { |value|
${tab}	if(signals.includes(value).not) { signals = signals.add(value) };
${tab}	Dbufrd(inbox, Dseq([frame], inf) + signals.indexOf(value))
${tab}};
${tab}var send = {
${tab}	var writers = signals.drop(sent).collect { |value, i| BufWr.ar(value, inbox, frame + (sent + i)) };
${tab}	SetBuf(inbox, [writers.<#if code.prunes>inject(0, max(_, _))<#else>sum</#if>]);
<#if code.prunes>
${tab}	prune.value;
</#if>
${tab}	sent = signals.size
${tab}};
<#else>
${tab}var now = { |value| Dseq([value], inf) }; // A bare signal may end in a MulAdd, which crashes the server.
</#if>
${tab}var eachSample = { |slot|
${tab}	var result = read.(slot <! steps);
${tab}	steps = 1;
<#if code.buffered>
${tab}	send.value;
</#if>
${tab}	Duty.ar(0, 0, Dseq([0, result], inf))
${tab}};
<#if code.outboxes>

${tab}// Duty gives one signal. The steps leave each further one in a buffer, which is read once Duty has run.
${tab}var boxes, also = { |value|
${tab}	boxes = boxes.add(LocalBuf(BlockSize.ir).clear);
${tab}	steps = Dbufwr(value, boxes.last, Dseq([Dseries(0, 1, BlockSize.ir)], inf), steps)
${tab}};
${tab}var outbox = { |first|
${tab}	var others = Index.ar(boxes, Phasor.ar(0, 1, 0, BlockSize.ir) <! first);
${tab}	boxes = nil;
${tab}	[first] ++ others
${tab}};
</#if>
</#macro>
