/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cash Flow</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The expected payments of one future calendar period.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.CashFlow#getSegment <em>Segment</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CashFlow#getPeriod <em>Period</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CashFlow#getAmount <em>Amount</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.CashFlow#getDiscounted <em>Discounted</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow()
 * @generated
 */
public class CashFlow extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getSegment() <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegment()
	 * @generated
	 * @ordered
	 */
	protected static final String SEGMENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSegment() <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegment()
	 * @generated
	 * @ordered
	 */
	protected String segment = SEGMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPeriod() <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriod()
	 * @generated
	 * @ordered
	 */
	protected static final String PERIOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeriod() <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriod()
	 * @generated
	 * @ordered
	 */
	protected String period = PERIOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmount() <em>Amount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmount()
	 * @generated
	 * @ordered
	 */
	protected static final double AMOUNT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmount() <em>Amount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmount()
	 * @generated
	 * @ordered
	 */
	protected double amount = AMOUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getDiscounted() <em>Discounted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscounted()
	 * @generated
	 * @ordered
	 */
	protected static final Double DISCOUNTED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDiscounted() <em>Discounted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscounted()
	 * @generated
	 * @ordered
	 */
	protected Double discounted = DISCOUNTED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CashFlow()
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
		return StudyPackage.Literals.CASH_FLOW;
	}

	/**
	 * Returns the value of the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent for the whole portfolio.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Segment</em>' attribute.
	 * @see #setSegment(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow_Segment()
	 * @generated
	 */
	public String getSegment()
	{
		return segment;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CashFlow#getSegment <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSegment the new value of the '<em>Segment</em>' attribute.
	 * @see #getSegment()
	 * @generated
	 */
	public void setSegment(String newSegment)
	{
		String oldSegment = segment;
		segment = newSegment;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CASH_FLOW__SEGMENT, oldSegment, segment));
	}

	/**
	 * Returns the value of the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Period</em>' attribute.
	 * @see #setPeriod(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow_Period()
	 * @generated
	 */
	public String getPeriod()
	{
		return period;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CashFlow#getPeriod <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPeriod the new value of the '<em>Period</em>' attribute.
	 * @see #getPeriod()
	 * @generated
	 */
	public void setPeriod(String newPeriod)
	{
		String oldPeriod = period;
		period = newPeriod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CASH_FLOW__PERIOD, oldPeriod, period));
	}

	/**
	 * Returns the value of the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amount</em>' attribute.
	 * @see #setAmount(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow_Amount()
	 * @generated
	 */
	public double getAmount()
	{
		return amount;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CashFlow#getAmount <em>Amount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmount the new value of the '<em>Amount</em>' attribute.
	 * @see #getAmount()
	 * @generated
	 */
	public void setAmount(double newAmount)
	{
		double oldAmount = amount;
		amount = newAmount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CASH_FLOW__AMOUNT, oldAmount, amount));
	}

	/**
	 * Returns the value of the '<em><b>Discounted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Discounted</em>' attribute.
	 * @see #setDiscounted(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getCashFlow_Discounted()
	 * @generated
	 */
	public Double getDiscounted()
	{
		return discounted;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.CashFlow#getDiscounted <em>Discounted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDiscounted the new value of the '<em>Discounted</em>' attribute.
	 * @see #getDiscounted()
	 * @generated
	 */
	public void setDiscounted(Double newDiscounted)
	{
		Double oldDiscounted = discounted;
		discounted = newDiscounted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CASH_FLOW__DISCOUNTED, oldDiscounted, discounted));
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
			case StudyPackage.CASH_FLOW__SEGMENT:
				return getSegment();
			case StudyPackage.CASH_FLOW__PERIOD:
				return getPeriod();
			case StudyPackage.CASH_FLOW__AMOUNT:
				return getAmount();
			case StudyPackage.CASH_FLOW__DISCOUNTED:
				return getDiscounted();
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
			case StudyPackage.CASH_FLOW__SEGMENT:
				setSegment((String)newValue);
				return;
			case StudyPackage.CASH_FLOW__PERIOD:
				setPeriod((String)newValue);
				return;
			case StudyPackage.CASH_FLOW__AMOUNT:
				setAmount((Double)newValue);
				return;
			case StudyPackage.CASH_FLOW__DISCOUNTED:
				setDiscounted((Double)newValue);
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
			case StudyPackage.CASH_FLOW__SEGMENT:
				setSegment(SEGMENT_EDEFAULT);
				return;
			case StudyPackage.CASH_FLOW__PERIOD:
				setPeriod(PERIOD_EDEFAULT);
				return;
			case StudyPackage.CASH_FLOW__AMOUNT:
				setAmount(AMOUNT_EDEFAULT);
				return;
			case StudyPackage.CASH_FLOW__DISCOUNTED:
				setDiscounted(DISCOUNTED_EDEFAULT);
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
			case StudyPackage.CASH_FLOW__SEGMENT:
				return SEGMENT_EDEFAULT == null ? segment != null : !SEGMENT_EDEFAULT.equals(segment);
			case StudyPackage.CASH_FLOW__PERIOD:
				return PERIOD_EDEFAULT == null ? period != null : !PERIOD_EDEFAULT.equals(period);
			case StudyPackage.CASH_FLOW__AMOUNT:
				return amount != AMOUNT_EDEFAULT;
			case StudyPackage.CASH_FLOW__DISCOUNTED:
				return DISCOUNTED_EDEFAULT == null ? discounted != null : !DISCOUNTED_EDEFAULT.equals(discounted);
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
		result.append(" (segment: ");
		result.append(segment);
		result.append(", period: ");
		result.append(period);
		result.append(", amount: ");
		result.append(amount);
		result.append(", discounted: ");
		result.append(discounted);
		result.append(')');
		return result.toString();
	}

} // CashFlow
