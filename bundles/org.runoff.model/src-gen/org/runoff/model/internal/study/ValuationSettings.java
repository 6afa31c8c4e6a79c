/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Valuation Settings</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How dates become periods, and which amounts are developed. What is absent is inferred.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getDate <em>Date</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getGrain <em>Grain</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getPeriods <em>Periods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getTailPeriods <em>Tail Periods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getHistoryFrom <em>History From</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getHistoryTo <em>History To</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ValuationSettings#getLargeClaimThreshold <em>Large Claim Threshold</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings()
 * @generated
 */
public class ValuationSettings extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected LocalDate date = DATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getGrain() <em>Grain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGrain()
	 * @generated
	 * @ordered
	 */
	protected static final PeriodGrain GRAIN_EDEFAULT = PeriodGrain.INFERRED;

	/**
	 * The cached value of the '{@link #getGrain() <em>Grain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGrain()
	 * @generated
	 * @ordered
	 */
	protected PeriodGrain grain = GRAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getPeriods() <em>Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriods()
	 * @generated
	 * @ordered
	 */
	protected static final Integer PERIODS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeriods() <em>Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriods()
	 * @generated
	 * @ordered
	 */
	protected Integer periods = PERIODS_EDEFAULT;

	/**
	 * The default value of the '{@link #getTailPeriods() <em>Tail Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTailPeriods()
	 * @generated
	 * @ordered
	 */
	protected static final int TAIL_PERIODS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getTailPeriods() <em>Tail Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTailPeriods()
	 * @generated
	 * @ordered
	 */
	protected int tailPeriods = TAIL_PERIODS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHistoryFrom() <em>History From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryFrom()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate HISTORY_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHistoryFrom() <em>History From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryFrom()
	 * @generated
	 * @ordered
	 */
	protected LocalDate historyFrom = HISTORY_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getHistoryTo() <em>History To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryTo()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate HISTORY_TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHistoryTo() <em>History To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryTo()
	 * @generated
	 * @ordered
	 */
	protected LocalDate historyTo = HISTORY_TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected static final Basis BASIS_EDEFAULT = Basis.PAID;

	/**
	 * The cached value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected Basis basis = BASIS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLargeClaimThreshold() <em>Large Claim Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLargeClaimThreshold()
	 * @generated
	 * @ordered
	 */
	protected static final Double LARGE_CLAIM_THRESHOLD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLargeClaimThreshold() <em>Large Claim Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLargeClaimThreshold()
	 * @generated
	 * @ordered
	 */
	protected Double largeClaimThreshold = LARGE_CLAIM_THRESHOLD_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ValuationSettings()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.VALUATION_SETTINGS;
	}

	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The last day of a month. Whatever is dated later is unknown.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_Date()
	 * @generated
	 */
	public LocalDate getDate()
	{
		return date;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDate the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	public void setDate(LocalDate newDate)
	{
		LocalDate oldDate = date;
		date = newDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__DATE, oldDate, date));
	}

	/**
	 * Returns the value of the '<em><b>Grain</b></em>' attribute.
	 * The default value is <code>"inferred"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.PeriodGrain}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Grain</em>' attribute.
	 * @see org.runoff.model.internal.study.PeriodGrain
	 * @see #setGrain(PeriodGrain)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_Grain()
	 * @generated
	 */
	public PeriodGrain getGrain()
	{
		return grain;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getGrain <em>Grain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newGrain the new value of the '<em>Grain</em>' attribute.
	 * @see org.runoff.model.internal.study.PeriodGrain
	 * @see #getGrain()
	 * @generated
	 */
	public void setGrain(PeriodGrain newGrain)
	{
		PeriodGrain oldGrain = grain;
		grain = newGrain == null ? GRAIN_EDEFAULT : newGrain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__GRAIN, oldGrain, grain));
	}

	/**
	 * Returns the value of the '<em><b>Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of claim periods to reserve, n.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Periods</em>' attribute.
	 * @see #setPeriods(Integer)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_Periods()
	 * @generated
	 */
	public Integer getPeriods()
	{
		return periods;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getPeriods <em>Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPeriods the new value of the '<em>Periods</em>' attribute.
	 * @see #getPeriods()
	 * @generated
	 */
	public void setPeriods(Integer newPeriods)
	{
		Integer oldPeriods = periods;
		periods = newPeriods;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__PERIODS, oldPeriods, periods));
	}

	/**
	 * Returns the value of the '<em><b>Tail Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of development periods after the n-th, s.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tail Periods</em>' attribute.
	 * @see #setTailPeriods(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_TailPeriods()
	 * @generated
	 */
	public int getTailPeriods()
	{
		return tailPeriods;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getTailPeriods <em>Tail Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTailPeriods the new value of the '<em>Tail Periods</em>' attribute.
	 * @see #getTailPeriods()
	 * @generated
	 */
	public void setTailPeriods(int newTailPeriods)
	{
		int oldTailPeriods = tailPeriods;
		tailPeriods = newTailPeriods;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__TAIL_PERIODS, oldTailPeriods, tailPeriods));
	}

	/**
	 * Returns the value of the '<em><b>History From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The earliest occurrence date of the historic claims that BICH draws from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>History From</em>' attribute.
	 * @see #setHistoryFrom(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_HistoryFrom()
	 * @generated
	 */
	public LocalDate getHistoryFrom()
	{
		return historyFrom;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getHistoryFrom <em>History From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHistoryFrom the new value of the '<em>History From</em>' attribute.
	 * @see #getHistoryFrom()
	 * @generated
	 */
	public void setHistoryFrom(LocalDate newHistoryFrom)
	{
		LocalDate oldHistoryFrom = historyFrom;
		historyFrom = newHistoryFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__HISTORY_FROM, oldHistoryFrom, historyFrom));
	}

	/**
	 * Returns the value of the '<em><b>History To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The latest occurrence date of those claims.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>History To</em>' attribute.
	 * @see #setHistoryTo(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_HistoryTo()
	 * @generated
	 */
	public LocalDate getHistoryTo()
	{
		return historyTo;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getHistoryTo <em>History To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHistoryTo the new value of the '<em>History To</em>' attribute.
	 * @see #getHistoryTo()
	 * @generated
	 */
	public void setHistoryTo(LocalDate newHistoryTo)
	{
		LocalDate oldHistoryTo = historyTo;
		historyTo = newHistoryTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__HISTORY_TO, oldHistoryTo, historyTo));
	}

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * The default value is <code>"paid"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.Basis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see org.runoff.model.internal.study.Basis
	 * @see #setBasis(Basis)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_Basis()
	 * @generated
	 */
	public Basis getBasis()
	{
		return basis;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBasis the new value of the '<em>Basis</em>' attribute.
	 * @see org.runoff.model.internal.study.Basis
	 * @see #getBasis()
	 * @generated
	 */
	public void setBasis(Basis newBasis)
	{
		Basis oldBasis = basis;
		basis = newBasis == null ? BASIS_EDEFAULT : newBasis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__BASIS, oldBasis, basis));
	}

	/**
	 * Returns the value of the '<em><b>Large Claim Threshold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A claim is left out when its amount in the period of its report exceeds this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Large Claim Threshold</em>' attribute.
	 * @see #setLargeClaimThreshold(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getValuationSettings_LargeClaimThreshold()
	 * @generated
	 */
	public Double getLargeClaimThreshold()
	{
		return largeClaimThreshold;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ValuationSettings#getLargeClaimThreshold <em>Large Claim Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLargeClaimThreshold the new value of the '<em>Large Claim Threshold</em>' attribute.
	 * @see #getLargeClaimThreshold()
	 * @generated
	 */
	public void setLargeClaimThreshold(Double newLargeClaimThreshold)
	{
		Double oldLargeClaimThreshold = largeClaimThreshold;
		largeClaimThreshold = newLargeClaimThreshold;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD, oldLargeClaimThreshold, largeClaimThreshold));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.VALUATION_SETTINGS__DATE:
				return getDate();
			case StudyPackage.VALUATION_SETTINGS__GRAIN:
				return getGrain();
			case StudyPackage.VALUATION_SETTINGS__PERIODS:
				return getPeriods();
			case StudyPackage.VALUATION_SETTINGS__TAIL_PERIODS:
				return getTailPeriods();
			case StudyPackage.VALUATION_SETTINGS__HISTORY_FROM:
				return getHistoryFrom();
			case StudyPackage.VALUATION_SETTINGS__HISTORY_TO:
				return getHistoryTo();
			case StudyPackage.VALUATION_SETTINGS__BASIS:
				return getBasis();
			case StudyPackage.VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD:
				return getLargeClaimThreshold();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.VALUATION_SETTINGS__DATE:
				setDate((LocalDate)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__GRAIN:
				setGrain((PeriodGrain)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__PERIODS:
				setPeriods((Integer)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__TAIL_PERIODS:
				setTailPeriods((Integer)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__HISTORY_FROM:
				setHistoryFrom((LocalDate)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__HISTORY_TO:
				setHistoryTo((LocalDate)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__BASIS:
				setBasis((Basis)newValue);
				return;
			case StudyPackage.VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD:
				setLargeClaimThreshold((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.VALUATION_SETTINGS__DATE:
				setDate(DATE_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__GRAIN:
				setGrain(GRAIN_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__PERIODS:
				setPeriods(PERIODS_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__TAIL_PERIODS:
				setTailPeriods(TAIL_PERIODS_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__HISTORY_FROM:
				setHistoryFrom(HISTORY_FROM_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__HISTORY_TO:
				setHistoryTo(HISTORY_TO_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__BASIS:
				setBasis(BASIS_EDEFAULT);
				return;
			case StudyPackage.VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD:
				setLargeClaimThreshold(LARGE_CLAIM_THRESHOLD_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.VALUATION_SETTINGS__DATE:
				return DATE_EDEFAULT == null ? date != null : !DATE_EDEFAULT.equals(date);
			case StudyPackage.VALUATION_SETTINGS__GRAIN:
				return grain != GRAIN_EDEFAULT;
			case StudyPackage.VALUATION_SETTINGS__PERIODS:
				return PERIODS_EDEFAULT == null ? periods != null : !PERIODS_EDEFAULT.equals(periods);
			case StudyPackage.VALUATION_SETTINGS__TAIL_PERIODS:
				return tailPeriods != TAIL_PERIODS_EDEFAULT;
			case StudyPackage.VALUATION_SETTINGS__HISTORY_FROM:
				return HISTORY_FROM_EDEFAULT == null ? historyFrom != null : !HISTORY_FROM_EDEFAULT.equals(historyFrom);
			case StudyPackage.VALUATION_SETTINGS__HISTORY_TO:
				return HISTORY_TO_EDEFAULT == null ? historyTo != null : !HISTORY_TO_EDEFAULT.equals(historyTo);
			case StudyPackage.VALUATION_SETTINGS__BASIS:
				return basis != BASIS_EDEFAULT;
			case StudyPackage.VALUATION_SETTINGS__LARGE_CLAIM_THRESHOLD:
				return LARGE_CLAIM_THRESHOLD_EDEFAULT == null ? largeClaimThreshold != null : !LARGE_CLAIM_THRESHOLD_EDEFAULT.equals(largeClaimThreshold);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (date: ");
		result.append(date);
		result.append(", grain: ");
		result.append(grain);
		result.append(", periods: ");
		result.append(periods);
		result.append(", tailPeriods: ");
		result.append(tailPeriods);
		result.append(", historyFrom: ");
		result.append(historyFrom);
		result.append(", historyTo: ");
		result.append(historyTo);
		result.append(", basis: ");
		result.append(basis);
		result.append(", largeClaimThreshold: ");
		result.append(largeClaimThreshold);
		result.append(')');
		return result.toString();
	}

} // ValuationSettings
