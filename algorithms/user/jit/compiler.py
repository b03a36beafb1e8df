"""Numba's compiler, extended for a user's code.

Loops can be interrupted, and no float or power is silently truncated to an integer. The market exposes only its public
methods. Each failure to compile is recorded with the line of the user's code.
"""

import operator
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from llvmlite import ir as llvm
from numba import types
from numba.core import cgutils, ir
from numba.core.analysis import compute_cfg_from_blocks
from numba.core.compiler import CompilerBase, DefaultPassBuilder
from numba.core.compiler_machinery import FunctionPass, register_pass
from numba.core.errors import TypingError
from numba.core.ir_utils import build_definitions, find_const, guard
from numba.core.typed_passes import NopythonTypeInference
from numba.core.untyped_passes import LiteralUnroll
from numba.extending import intrinsic, overload

from algorithms.user.jit.compiled_market import MARKET

TURNS_BETWEEN_POLLS = 1024  # so that polling costs a tight loop next to nothing

#: Why each of a user's functions failed to compile. A callee comes before its caller.
failures: list[str] = []


@intrinsic
def _poll(typing_context: Any) -> Any:
    """Now and then let Python run its signal handlers, so that a time limit or Ctrl-C ends a compiled loop."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        counter = cgutils.alloca_once(builder, llvm.IntType(32))
        with builder.goto_entry_block():
            builder.store(llvm.IntType(32)(0), counter)
        turns = builder.add(builder.load(counter), llvm.IntType(32)(1))
        builder.store(turns, counter)
        is_due = cgutils.is_null(builder, builder.urem(turns, turns.type(TURNS_BETWEEN_POLLS)))
        with cgutils.if_unlikely(builder, is_due):
            kind = llvm.FunctionType(llvm.IntType(32), [])
            status = builder.call(cgutils.get_or_insert_function(builder.module, kind, "PyErr_CheckSignals"), [])
            with cgutils.if_unlikely(builder, cgutils.is_not_null(builder, status)):
                context.call_conv.return_exc(builder)
        return context.get_dummy_value()

    return types.none(), generate


class _Pass(FunctionPass):
    def __init__(self) -> None:  # Numba declares it abstract
        super().__init__()


@register_pass(mutates_CFG=False, analysis_only=False)
class _PollInLoops(_Pass):
    _name = "poll_in_loops"

    def run_pass(self, state: Any) -> bool:
        blocks = state.func_ir.blocks
        for loop in compute_cfg_from_blocks(blocks).loops().values():
            block = blocks[loop.header]
            function, result = (block.scope.make_temp(block.loc) for _ in range(2))
            block.insert_before_terminator(ir.Assign(ir.Global("poll", _poll, block.loc), function, block.loc))
            block.insert_before_terminator(ir.Assign(ir.Expr.call(function, (), (), block.loc), result, block.loc))
        return True


def _power(base: Any, exponent: Any, complaint: str) -> Any:
    """Stand in for `**` in compiled code. `_checked_power` provides the implementation."""


@overload(_power)
def _checked_power(base: Any, exponent: Any, complaint: Any) -> Callable[..., Any]:
    def integer_power(base: Any, exponent: Any, complaint: Any) -> Any:
        if exponent < 0:
            raise ValueError(complaint)
        return base**exponent

    def plain_power(base: Any, exponent: Any, complaint: Any) -> Any:  # Numba compares the annotations too
        return base**exponent

    are_integers = isinstance(base, types.Integer) and isinstance(exponent, types.Integer)
    return integer_power if are_integers else plain_power


@register_pass(mutates_CFG=False, analysis_only=False)
class _CheckPowers(_Pass):
    """A pass that makes a negative integer power of an integer an error, as 2 ** -1 is 0 in Numba and 0.5 in Python."""

    _name = "check_powers"

    def run_pass(self, state: Any) -> bool:
        for block in state.func_ir.blocks.values():
            for step in list(block.find_insts(ir.Assign)):
                power, place = step.value, step.loc
                if not isinstance(power, ir.Expr) or power.op not in ("binop", "inplace_binop"):
                    continue
                exponent = guard(find_const, state.func_ir, power.rhs)
                is_safe = isinstance(exponent, int | float) and exponent >= 0
                if is_safe or power.fn not in (operator.pow, operator.ipow):
                    continue
                complaint = f"{Path(place.filename).name}, line {place.line} takes a whole number to a negative power"
                complaint += " (write 2.0 ** -k for 2 ** -k)"
                function, text = (block.scope.make_temp(place) for _ in range(2))
                before = [(ir.Global("power", _power, place), function), (ir.Const(complaint, place), text)]
                at = next(number for number, other in enumerate(block.body) if other is step)
                block.body[at:at] = [ir.Assign(value, target, place) for value, target in before]
                step.value = ir.Expr.call(function, (power.lhs, power.rhs, text), (), place)
        state.func_ir._definitions = build_definitions(state.func_ir.blocks)
        return True


@register_pass(mutates_CFG=False, analysis_only=True)
class _KeepFractions(_Pass):
    _name = "keep_fractions"

    def run_pass(self, state: Any) -> bool:
        for block in state.func_ir.blocks.values():
            for store in block.find_insts((ir.SetAttr, ir.SetItem, ir.StaticSetItem)):
                holder = state.typemap[store.target.name]
                if isinstance(holder, types.Array):
                    continue  # NumPy also truncates a float that is stored in an integer array
                held = getattr(holder, "value_type", getattr(holder, "dtype", None))
                if isinstance(store, ir.SetAttr):
                    held = getattr(holder, "field_dict", {}).get(store.attr)
                if isinstance(held, types.Integer) and isinstance(state.typemap[store.value.name], types.Float):
                    raise TypingError("this holds whole numbers, so start it as 0.0 and not as 0", loc=store.loc)
        return False


@register_pass(mutates_CFG=False, analysis_only=True)
class _HideTheBoard(_Pass):
    _name = "hide_the_board"

    def run_pass(self, state: Any) -> bool:
        for block in state.func_ir.blocks.values():
            reads = [(read.value, read.attr, read.loc) for read in block.find_exprs("getattr")]
            writes = [(write.target, write.attr, write.loc) for write in block.find_insts(ir.SetAttr)]
            for holder, attribute, place in reads + writes:
                if state.typemap[holder.name] == MARKET and attribute in MARKET.field_dict:
                    raise TypingError(f"the market has no attribute '{attribute}'", loc=place)
        return False


class UsersCompiler(CompilerBase):
    def define_pipelines(self) -> list[Any]:
        pipeline = DefaultPassBuilder.define_nopython_pipeline(self.state)
        pipeline.add_pass_after(_PollInLoops, LiteralUnroll)
        pipeline.add_pass_after(_CheckPowers, LiteralUnroll)
        pipeline.add_pass_after(_KeepFractions, NopythonTypeInference)
        pipeline.add_pass_after(_HideTheBoard, NopythonTypeInference)
        pipeline.finalize()
        return [pipeline]

    def compile_extra(self, function: Any) -> Any:
        try:
            return super().compile_extra(function)
        except Exception as error:
            failures.append(_explain(error, function.__code__))
            raise


def _explain(error: Exception, code: Any) -> str:
    """Condense Numba's long error message into one line that names the user's file and line."""
    text, file = re.sub(r"\x1b\[\d+m", "", str(error)), Path(code.co_filename).name
    named = re.search(rf'{re.escape(file)}(?:", line | \()(\d+)|line (\d+)\)', text)
    line = getattr(getattr(error, "loc", None), "line", None) or (named and (named[1] or named[2]))
    ours = re.search(r"a vertex is a whole number.*", text)
    lines = [part.strip() for part in text.splitlines() if part.strip() and not part.startswith("Failed in")]
    cause = ours[0] if ours else " ".join(lines[:2]) if lines[0].endswith(":") else lines[0]
    cause = re.sub(r"Function\(<.*?function (\S+?)( at \w+)?>\)", r"\1", cause)
    cause = re.sub(r"numba\.(\w+?)(Type|_\w{24})?\(\(.*\)\)", r"\1", cause)
    cause = re.sub(r"Type of variable '\$.*", "a value's type cannot be told, as after := in a condition", cause)
    cause = re.sub(r"Cannot resolve setattr.*?\.(\w+) =.*", r"'\1' must first be set in __init__", cause)
    return f"{file}, line {line or code.co_firstlineno}: {cause[:200].rstrip('.')}"
